% Feminine nouns: noun(Stem, Gender, Marks).
% Model-labelled. The notation is explained in docs/german-words.md.

noun(abart, fem, []).
noun(abbildung, fem, []).
noun(abfahrt, fem, []).
noun(abfindung, fem, []).
noun(abgabe, fem, []).
noun(abhängigkeit, fem, [mass, en]).
noun(abhilfe, fem, [mass]).
noun(abkehr, fem, [mass]).
noun(abkürzung, fem, []).
noun(ablage, fem, []).
noun(abnahme, fem, []).
noun(abneigung, fem, [mass, en]).
noun(abrechnung, fem, []).
noun(abreise, fem, []).
noun(absage, fem, []).
noun(absenz, fem, []).
noun(absicherung, fem, [mass]).
noun(absicht, fem, [mass, en, zu, dass]).
noun(absprache, fem, []).
noun(abstimmung, fem, [mass, en]).
noun(abtei, fem, []).
noun(abteilung, fem, []).
noun(abtreibung, fem, []).
noun(abwechslung, fem, [mass, en]).
noun(abwehr, fem, [mass]).
noun(abweichung, fem, []).
noun(abwesenheit, fem, [mass]).
noun(abzocke, fem, [mass]).
noun(achse, fem, []).
noun(achsel, fem, []).
noun(achtung, fem, [mass]).
noun(ader, fem, []).
noun(adoption, fem, []).
noun(adresse, fem, []).
noun(affäre, fem, []).
noun(ag, fem, [s, capitals]).
noun(agenda, fem, [foreign]).
noun(agentur, fem, []).
noun(aggression, fem, [mass, en]).
noun(ähnlichkeit, fem, [en, mass]).
noun(ahnung, fem, [mass, en, dass, wh]).
noun(ähre, fem, []).
noun(akademie, fem, []).
noun(akte, fem, []).
noun(aktie, fem, []).
noun(aktion, fem, []).
noun(aktivität, fem, [mass, en]).
noun(aktualität, fem, [mass]).
noun(akustik, fem, [mass]).
noun(akzeptanz, fem, [mass]).
noun(alge, fem, []).
noun(allee, fem, []).
noun(allergie, fem, []).
noun(allianz, fem, []).
noun(alm, fem, []).
noun(alternative, fem, [zu]).
noun(altstadt, fem, [umlaut_e]).
noun(ambiguität, fem, [mass, en]).
noun(ambition, fem, [mass, en]).
noun(ameise, fem, []).
noun(amnestie, fem, []).
noun(ampel, fem, []).
noun(amsel, fem, []).
noun(amtszeit, fem, []).
noun(analogie, fem, [mass, en]).
noun(analyse, fem, []).
noun(ananas, fem, [same]).
noun(anapher, fem, []).
noun(anarchie, fem, [mass]).
noun(anästhesie, fem, [mass]).
noun(anatomie, fem, [mass]).
noun(änderung, fem, [mass, en]).
noun(andeutung, fem, [dass]).
noun(anekdote, fem, []).
noun(anerkennung, fem, [mass, en]).
noun(anfrage, fem, []).
noun(angabe, fem, []).
noun(angel, fem, []).
noun(angelegenheit, fem, []).
noun(angst, fem, [mass, umlaut_e, dass, zu]).
noun(anhöhe, fem, []).
noun(anklage, fem, []).
noun(ankündigung, fem, [dass, zu]).
noun(ankunft, fem, [mass, umlaut_e]).
noun(anlage, fem, []).
noun(anleihe, fem, []).
noun(anleitung, fem, []).
noun(anmeldung, fem, [mass, en]).
noun(anmerkung, fem, []).
noun(anmut, fem, [mass]).
noun(annahme, fem, [dass]).
noun(anomalie, fem, []).
noun(anordnung, fem, []).
noun(anpassung, fem, [mass, en]).
noun(anrede, fem, []).
noun(anregung, fem, [mass, en]).
noun(anreise, fem, [mass]).
noun(anrichte, fem, []).
noun(anschrift, fem, []).
noun(ansicht, fem, [dass, mass, en]).
noun(ansprache, fem, []).
noun(anstalt, fem, []).
noun(anstellung, fem, []).
noun(anstrengung, fem, [mass, en]).
noun(antenne, fem, []).
noun(antike, fem, [mass]).
noun(antipathie, fem, []).
noun(antwort, fem, [mass, en, dass]).
noun(anweisung, fem, [zu, dass]).
noun(anwendung, fem, []).
noun(anwesenheit, fem, [mass]).
noun(anzahl, fem, [measure]).
noun(anzeige, fem, [mass, en]).
noun(apathie, fem, [mass]).
noun(apfelsine, fem, []).
noun(apotheke, fem, []).
noun(app, fem, [s]).
noun(apparatur, fem, []).
noun(applikation, fem, []).
noun(aprikose, fem, []).
noun(ära, fem, [foreign]).
noun(arbeit, fem, [mass, en]).
noun(arbeitskraft, fem, [mass, umlaut_e, role]).
noun(arbeitslosigkeit, fem, [mass]).
noun(arbeitszeit, fem, [mass, en]).
noun(architektur, fem, [mass, en]).
noun(arena, fem, [foreign]).
noun(arie, fem, []).
noun(armatur, fem, []).
noun(armbanduhr, fem, []).
noun(armee, fem, []).
noun(armut, fem, [mass]).
noun(arroganz, fem, [mass]).
noun(art, fem, [measure, zu]).
noun(artenvielfalt, fem, [mass]).
noun(arterie, fem, []).
noun(artillerie, fem, [mass]).
noun(arznei, fem, []).
noun(ärztin, fem, [role]).
noun(asche, fem, [mass]).
noun(assistenz, fem, [mass, en]).
noun(assoziation, fem, []).
noun(ästhetik, fem, [mass]).
noun(astronomie, fem, [mass]).
noun(atmosphäre, fem, [mass]).
noun(atmung, fem, [mass]).
noun(attacke, fem, []).
noun(attraktion, fem, []).
noun(attrappe, fem, []).
noun(aubergine, fem, []).
noun(audienz, fem, []).
noun(auffassung, fem, [dass]).
noun(aufforderung, fem, [zu]).
noun(aufführung, fem, []).
noun(aufgabe, fem, [zu]).
noun(aufklärung, fem, [mass]).
noun(auflage, fem, []).
noun(auflösung, fem, [mass, en]).
noun(aufmerksamkeit, fem, [mass]).
noun(aufnahme, fem, []).
noun(aufregung, fem, [mass, en]).
noun(aufsicht, fem, [mass]).
noun(auktion, fem, []).
noun(aula, fem, []).
noun(aura, fem, [singular]).
noun(ausbeutung, fem, [mass]).
noun(ausbildung, fem, [mass, en]).
noun(ausdauer, fem, [mass]).
noun(auseinandersetzung, fem, []).
noun(ausfahrt, fem, []).
noun(ausflucht, fem, [umlaut_e]).
noun(ausfuhr, fem, []).
noun(ausgabe, fem, []).
noun(auskunft, fem, [mass, wh, umlaut_e]).
noun(auslage, fem, []).
noun(auslese, fem, [mass]).
noun(ausnahme, fem, []).
noun(ausrede, fem, []).
noun(ausreise, fem, [mass]).
noun(ausrüstung, fem, []).
noun(aussaat, fem, [mass, en]).
noun(aussage, fem, [dass]).
noun(äußerung, fem, [dass]).
noun(aussicht, fem, [mass, en, zu, dass]).
noun(aussprache, fem, []).
noun(ausstattung, fem, []).
noun(ausstellung, fem, []).
noun(auster, fem, []).
noun(auswahl, fem, [mass, en]).
noun(auswirkung, fem, []).
noun(auszeichnung, fem, []).
noun(autobahn, fem, []).
noun(autobiografie, fem, []).
noun(automatik, fem, [mass]).
noun(autonomie, fem, [mass]).
noun(autorität, fem, [mass, en]).
noun(avantgarde, fem, []).
noun(avocado, fem, []).
noun(axt, fem, [umlaut_e]).
noun(backe, fem, []).
noun(bäckerei, fem, []).
noun(bagatelle, fem, []).
noun(bahn, fem, [mass, en]).
noun(bahre, fem, []).
noun(bakterie, fem, []).
noun(balance, fem, [mass]).
noun(ballade, fem, []).
noun(banane, fem, []).
noun(band, fem, [s]).
noun(bande, fem, []).
noun(bank, fem, [umlaut_e, en]).
noun(bar, fem, [s]).
noun(baracke, fem, []).
noun(barbarei, fem, [mass]).
noun(barke, fem, []).
noun(barriere, fem, []).
noun(base, fem, []).
noun(basis, fem, [foreign]).
noun(bastion, fem, []).
noun(batterie, fem, []).
noun(baumwolle, fem, [mass]).
noun(baustelle, fem, []).
noun(bearbeitung, fem, [mass, en]).
noun(bedeutung, fem, [mass, en]).
noun(bedienung, fem, [mass, en]).
noun(bedingung, fem, [dass]).
noun(bedrohung, fem, [mass, en]).
noun(beerdigung, fem, []).
noun(beere, fem, []).
noun(beförderung, fem, []).
noun(befugnis, fem, [zu]).
noun(befürchtung, fem, [dass, zu]).
noun(begabung, fem, [mass, en]).
noun(begegnung, fem, []).
noun(begeisterung, fem, [mass]).
noun(begleitung, fem, [mass, en]).
noun(begründung, fem, [dass, wh, mass, en]).
noun(behandlung, fem, [mass, en]).
noun(behauptung, fem, [dass, zu]).
noun(behinderung, fem, [mass, en]).
noun(behörde, fem, []).
noun(beichte, fem, []).
noun(beihilfe, fem, [mass, en]).
noun(beilage, fem, []).
noun(belastung, fem, [mass, en]).
noun(belegschaft, fem, []).
noun(beleuchtung, fem, [mass, en]).
noun(beliebtheit, fem, [mass]).
noun(belletristik, fem, [mass]).
noun(belohnung, fem, [mass, en]).
noun(bemerkung, fem, [dass]).
noun(bemühung, fem, [zu]).
noun(beobachtung, fem, [dass, mass, en]).
noun(beratung, fem, [mass, en]).
noun(bereitschaft, fem, [mass, zu]).
noun(bergung, fem, []).
noun(berufung, fem, [mass, en]).
noun(besatzung, fem, []).
noun(beschaffenheit, fem, [mass]).
noun(beschäftigung, fem, [mass, en]).
noun(beschreibung, fem, [mass, en]).
noun(beschwerde, fem, []).
noun(besetzung, fem, []).
noun(besinnung, fem, [mass]).
noun(besorgnis, fem, [mass, se, dass]).
noun(besprechung, fem, [mass, en]).
noun(bestätigung, fem, [dass, mass, en]).
noun(bestellung, fem, []).
noun(bestie, fem, []).
noun(beteiligung, fem, [mass, en]).
noun(betonung, fem, []).
noun(betreuung, fem, [mass, en]).
noun(beule, fem, []).
noun(beute, fem, [mass]).
noun(bevölkerung, fem, []).
noun(bewährung, fem, [mass]).
noun(bewegung, fem, [mass, en]).
noun(bewerbung, fem, []).
noun(bewertung, fem, [mass, en]).
noun(bewunderung, fem, [mass]).
noun(bezahlung, fem, [mass, en]).
noun(beziehung, fem, []).
noun(bibel, fem, []).
noun(bibliothek, fem, []).
noun(biene, fem, []).
noun(bilanz, fem, [mass, en]).
noun(bildung, fem, [mass]).
noun(billion, fem, [measure]).
noun(binde, fem, []).
noun(bindung, fem, [mass, en]).
noun(biografie, fem, []).
noun(biographie, fem, []).
noun(biologie, fem, [mass]).
noun(birke, fem, []).
noun(birne, fem, []).
noun(bitte, fem, [zu, dass]).
noun(bitterkeit, fem, [mass]).
noun(blamage, fem, []).
noun(blase, fem, []).
noun(blindheit, fem, [mass]).
noun(blockade, fem, []).
noun(blume, fem, []).
noun(bluse, fem, []).
noun(blüte, fem, []).
noun(bö, fem, [en]).
noun(bohne, fem, []).
noun(boje, fem, []).
noun(bombe, fem, []).
noun(börse, fem, []).
noun(borste, fem, []).
noun(bosheit, fem, [mass, en]).
noun(botschaft, fem, [dass]).
noun(boutique, fem, []).
noun(bowle, fem, []).
noun(box, fem, []).
noun(brache, fem, []).
noun(branche, fem, []).
noun(brandung, fem, []).
noun(brauerei, fem, []).
noun(brause, fem, []).
noun(braut, fem, [umlaut_e]).
noun(breite, fem, [mass, en]).
noun(bremse, fem, []).
noun(brezel, fem, []).
noun(brigade, fem, []).
noun(brille, fem, []).
noun(brisanz, fem, [mass]).
noun(brise, fem, []).
noun(brombeere, fem, []).
noun(bronze, fem, [mass]).
noun(brosche, fem, []).
noun(broschüre, fem, []).
noun(brücke, fem, []).
noun(brühe, fem, []).
noun(brust, fem, [umlaut_e]).
noun(brut, fem, [mass, en]).
noun(brutalität, fem, [mass]).
noun(buche, fem, []).
noun(buchhaltung, fem, [mass]).
noun(buchhandlung, fem, []).
noun(buchse, fem, []).
noun(büchse, fem, [measure]).
noun(bucht, fem, []).
noun(buchung, fem, [mass, en]).
noun(bude, fem, []).
noun(bühne, fem, []).
noun(bundesliga, fem, [foreign]).
noun(bundesregierung, fem, []).
noun(bundesrepublik, fem, []).
noun(bundeswehr, fem, [singular]).
noun(bürde, fem, []).
noun(burg, fem, []).
noun(bürgerschaft, fem, []).
noun(bürgschaft, fem, []).
noun(bürokratie, fem, [mass, en]).
noun(bürste, fem, []).
noun(butter, fem, [mass]).
noun(cd, fem, [s, capitals]).
noun(challenge, fem, [s]).
noun(chance, fem, [zu, dass]).
noun(charta, fem, []).
noun(chaussee, fem, []).
noun(checkliste, fem, []).
noun(chefin, fem, [role]).
noun(chemie, fem, [mass]).
noun(chirurgie, fem, [mass]).
noun(chronik, fem, []).
noun(chronologie, fem, []).
noun(city, fem, []).
noun(clementine, fem, []).
noun(clique, fem, []).
noun(cloud, fem, [s]).
noun(cola, fem, [s, mass]).
noun(collage, fem, []).
noun(community, fem, [s]).
noun(couch, fem, [s]).
noun(courage, fem, [mass]).
noun(cousine, fem, [title]).
noun(creme, fem, [mass, s]).
noun(crew, fem, [s]).
noun(dame, fem, []).
noun(dämmerung, fem, [mass]).
noun(dankbarkeit, fem, [mass]).
noun(darstellung, fem, [mass, en]).
noun(datei, fem, []).
noun(dattel, fem, []).
noun(dauer, fem, [mass]).
noun(daune, fem, []).
noun(deadline, fem, [s]).
noun(debatte, fem, [wh]).
noun(decke, fem, []).
noun(deckung, fem, [mass]).
noun(definition, fem, [mass, en]).
noun(dekade, fem, []).
noun(deko, fem, [mass]).
noun(dekoration, fem, [mass, en]).
noun(delegation, fem, []).
noun(delikatesse, fem, []).
noun(delle, fem, []).
noun(demenz, fem, [mass]).
noun(demo, fem, []).
noun(demokratie, fem, [mass, en]).
noun(demonstration, fem, []).
noun(demut, fem, [mass]).
noun(denkweise, fem, []).
noun(deponie, fem, []).
noun(depression, fem, [mass, en]).
noun(devise, fem, [dass, zu]).
noun(diagnose, fem, []).
noun(diagnostik, fem, [mass]).
noun(dialektik, fem, [mass]).
noun(diät, fem, [mass, en]).
noun(dichte, fem, [mass, en]).
noun(dichtung, fem, [mass, en]).
noun(didaktik, fem, [mass]).
noun(diele, fem, []).
noun(differenz, fem, []).
noun(digitalisierung, fem, [mass]).
noun(diktatur, fem, []).
noun(dimension, fem, []).
noun(diözese, fem, []).
noun(diplomatie, fem, [mass]).
noun(direktion, fem, []).
noun(direktive, fem, []).
noun(diskette, fem, []).
noun(disko, fem, []).
noun(diskothek, fem, []).
noun(diskrepanz, fem, []).
noun(diskretion, fem, [mass]).
noun(diskriminierung, fem, [mass, en]).
noun(diskussion, fem, [wh, mass, en]).
noun(dissertation, fem, []).
noun(distanz, fem, [mass, en]).
noun(disziplin, fem, [mass, en]).
noun(dividende, fem, []).
noun(division, fem, []).
noun(dm, fem, [measure, capitals, same]).
noun(doktrin, fem, [en]).
noun(dokumentation, fem, [mass, en]).
noun(domäne, fem, []).
noun(dominanz, fem, [mass]).
noun(dose, fem, [measure]).
noun(dosis, fem, [foreign]).
noun(dramatik, fem, [mass]).
noun(dreiviertelstunde, fem, [time]).
noun(dressur, fem, []).
noun(droge, fem, []).
noun(drogerie, fem, []).
noun(drohne, fem, []).
noun(drohung, fem, [zu, dass]).
noun(drossel, fem, []).
noun(druckerei, fem, []).
noun(drüse, fem, []).
noun(dummheit, fem, [mass, en]).
noun(düne, fem, []).
noun(dunkelheit, fem, [mass]).
noun(durchsage, fem, []).
noun(dürre, fem, [mass]).
noun(dusche, fem, []).
noun(düse, fem, []).
noun(dvd, fem, [s, capitals]).
noun(dynamik, fem, [mass]).
noun(dynastie, fem, []).
noun('e-mail', fem, [mass, s]).
noun(ebbe, fem, [mass]).
noun(ebene, fem, []).
noun(ecke, fem, []).
noun(effektivität, fem, [mass]).
noun(effizienz, fem, [mass]).
noun(ehe, fem, []).
noun(ehefrau, fem, [role]).
noun(ehre, fem, [mass, en, zu]).
noun(ehrfurcht, fem, [mass]).
noun(ehrlichkeit, fem, [mass]).
noun(eiche, fem, []).
noun(eidechse, fem, []).
noun(eifersucht, fem, [mass]).
noun(eigenschaft, fem, [zu, dass]).
noun(eignung, fem, [mass]).
noun(eile, fem, [mass]).
noun(einbahnstraße, fem, []).
noun(einbuße, fem, []).
noun(einfahrt, fem, []).
noun(einfuhr, fem, []).
noun(einführung, fem, []).
noun(eingabe, fem, []).
noun(einheit, fem, [mass, en]).
noun(einigkeit, fem, [mass]).
noun(einigung, fem, [mass, en]).
noun(einladung, fem, [zu]).
noun(einlage, fem, []).
noun(einleitung, fem, []).
noun(einnahme, fem, []).
noun(einöde, fem, []).
noun(einreise, fem, [mass]).
noun(einrichtung, fem, []).
noun(einsamkeit, fem, [mass]).
noun(einschätzung, fem, [dass]).
noun(einsicht, fem, [mass, en, dass]).
noun(einstellung, fem, []).
noun(eintracht, fem, [mass]).
noun(einzahl, fem, [mass]).
noun(einzelheit, fem, []).
noun(eisenbahn, fem, []).
noun(eleganz, fem, [mass]).
noun(elektrizität, fem, [mass]).
noun(elektronik, fem, [mass]).
noun(elite, fem, []).
noun(elle, fem, []).
noun(ellipse, fem, []).
noun(elster, fem, []).
noun(emanzipation, fem, [mass]).
noun(emission, fem, []).
noun(emotion, fem, [mass, en]).
noun(empathie, fem, [mass]).
noun(empfehlung, fem, [zu, dass]).
noun(empfindung, fem, [mass, en]).
noun(empörung, fem, [mass]).
noun(endung, fem, []).
noun(energie, fem, [mass, en]).
noun(energiewende, fem, []).
noun(enge, fem, [mass, en]).
noun(entdeckung, fem, [dass]).
noun(ente, fem, []).
noun(entfernung, fem, []).
noun(entlassung, fem, [mass, en]).
noun(entschädigung, fem, [mass, en]).
noun(entscheidung, fem, [zu, dass, wh]).
noun(entschuldigung, fem, [mass, en]).
noun(entspannung, fem, [mass]).
noun(enttäuschung, fem, [mass, en]).
noun(entwicklung, fem, [mass, en]).
noun(enzyklopädie, fem, []).
noun(epidemie, fem, []).
noun(episode, fem, []).
noun(epoche, fem, []).
noun(equipe, fem, []).
noun(erbschaft, fem, []).
noun(erbse, fem, []).
noun(erdbeere, fem, []).
noun(erde, fem, [mass]).
noun(erfahrung, fem, [mass, en, dass]).
noun(erfindung, fem, []).
noun(erhöhung, fem, [mass, en]).
noun(erholung, fem, [mass]).
noun(erinnerung, fem, [mass, en, dass]).
noun(erkenntnis, fem, [dass]).
noun(erklärung, fem, [dass, wh]).
noun(erlaubnis, fem, [mass, se, zu]).
noun(erleichterung, fem, [mass, en]).
noun(ermittlung, fem, []).
noun(ernährung, fem, [mass]).
noun(ernte, fem, []).
noun(erosion, fem, [mass]).
noun(erotik, fem, [mass]).
noun(erpressung, fem, [mass, en]).
noun(erscheinung, fem, []).
noun(ersparnis, fem, []).
noun(erwartung, fem, [dass, zu]).
noun(erzählung, fem, []).
noun(erziehung, fem, [mass]).
noun(eskalation, fem, [mass, en]).
noun(essenz, fem, []).
noun(etage, fem, []).
noun(etappe, fem, []).
noun(ethik, fem, [mass]).
noun(etikette, fem, [mass]).
noun(eule, fem, []).
noun(euphorie, fem, [mass]).
noun(evolution, fem, [mass, en]).
noun(ewigkeit, fem, [time, measure]).
noun(exekutive, fem, []).
noun(existenz, fem, [en, mass]).
noun(exkursion, fem, []).
noun(expansion, fem, [mass, en]).
noun(expedition, fem, []).
noun(expertise, fem, []).
noun(explosion, fem, []).
noun(fabel, fem, []).
noun(fabrik, fem, []).
noun(facette, fem, []).
noun(fachkraft, fem, [umlaut_e]).
noun(fackel, fem, []).
noun(fähigkeit, fem, [zu]).
noun(fahne, fem, []).
noun(fähre, fem, []).
noun(fahrkarte, fem, []).
noun(fahrt, fem, [mass, en]).
noun(fährte, fem, []).
noun(fairness, fem, [mass]).
noun(fakultät, fem, []).
noun(falle, fem, []).
noun(falte, fem, []).
noun(familie, fem, []).
noun(fanfare, fem, []).
noun(fantasie, fem, [mass, en]).
noun(farbe, fem, [mass, en]).
noun(farce, fem, []).
noun(farm, fem, []).
noun(faser, fem, []).
noun(fassade, fem, []).
noun(fassung, fem, []).
noun(faszination, fem, [mass]).
noun(faulheit, fem, [mass]).
noun(fauna, fem, [foreign]).
noun(faust, fem, [umlaut_e]).
noun(feder, fem, []).
noun(fee, fem, []).
noun(fehde, fem, []).
noun(feier, fem, []).
noun(feige, fem, []).
noun(feile, fem, []).
noun(feindschaft, fem, [mass, en]).
noun(felge, fem, []).
noun(ferne, fem, [mass, en]).
noun(ferse, fem, []).
noun(fessel, fem, []).
noun(festplatte, fem, []).
noun(feststellung, fem, [dass]).
noun(festung, fem, []).
noun(feuchtigkeit, fem, [mass]).
noun(feuerwehr, fem, []).
noun(fichte, fem, []).
noun(figur, fem, []).
noun(fiktion, fem, [mass, en]).
noun(filiale, fem, []).
noun(finanz, fem, [singular]).
noun(finanzierung, fem, [mass, en]).
noun(finsternis, fem, [mass]).
noun(finte, fem, []).
noun(firewall, fem, [s]).
noun(firma, fem, [foreign]).
noun(fitness, fem, [mass]).
noun(fläche, fem, []).
noun(flagge, fem, []).
noun(flamme, fem, []).
noun(flanke, fem, []).
noun(flasche, fem, [measure]).
noun(flaute, fem, []).
noun(flexibilität, fem, [mass]).
noun(flexion, fem, [mass, en]).
noun(fliege, fem, []).
noun(fliese, fem, []).
noun(flocke, fem, []).
noun(flora, fem, [foreign]).
noun(floskel, fem, []).
noun(flöte, fem, [mass, en]).
noun(flotte, fem, []).
noun(flucht, fem, [mass]).
noun(fluktuation, fem, []).
noun(flüssigkeit, fem, [mass, en]).
noun(flut, fem, []).
noun(föderation, fem, []).
noun(folge, fem, [dass]).
noun(folie, fem, []).
noun(folklore, fem, [mass]).
noun(folter, fem, [mass]).
noun(forderung, fem, [dass, zu]).
noun(förderung, fem, [mass, en]).
noun(forelle, fem, []).
noun(form, fem, [mass, en]).
noun(formalität, fem, []).
noun(formation, fem, []).
noun(formel, fem, []).
noun(formulierung, fem, []).
noun(forschung, fem, [mass, en]).
noun(fortsetzung, fem, []).
noun(fotografie, fem, []).
noun('fr.', fem, [title, same]).
noun(fracht, fem, [mass]).
noun(frage, fem, [mass, en, wh, dass]).
noun(fraktion, fem, []).
noun(fratze, fem, []).
noun(frau, fem, [title]).
noun(freigabe, fem, []).
noun(freiheit, fem, [mass, en, zu]).
noun(freizeit, fem, [mass]).
noun(frequenz, fem, []).
noun(freude, fem, [mass, en, zu, dass]).
noun(freundin, fem, [role]).
noun(freundlichkeit, fem, [mass]).
noun(freundschaft, fem, [mass, en]).
noun(frikadelle, fem, []).
noun(frische, fem, [mass]).
noun(frist, fem, [mass, en]).
noun(frisur, fem, []).
noun(frömmigkeit, fem, [mass]).
noun(front, fem, []).
noun(frucht, fem, [umlaut_e]).
noun(fuge, fem, []).
noun(fuhre, fem, []).
noun(führung, fem, [mass, en]).
noun(führungskraft, fem, [umlaut_e]).
noun(fülle, fem, [mass]).
noun(funktion, fem, []).
noun(furche, fem, []).
noun(furcht, fem, [mass, zu, dass]).
noun(fürsorge, fem, [mass]).
noun(fusion, fem, []).
noun(gabe, fem, []).
noun(gabel, fem, []).
noun(gabelung, fem, []).
noun(gage, fem, []).
noun(gala, fem, []).
noun(galaxie, fem, []).
noun(galerie, fem, []).
noun(galle, fem, [mass]).
noun(gangart, fem, []).
noun(gans, fem, [umlaut_e]).
noun(garage, fem, []).
noun(garantie, fem, [mass, en, dass]).
noun(garbe, fem, []).
noun(garde, fem, []).
noun(garderobe, fem, []).
noun(gardine, fem, []).
noun(garnele, fem, []).
noun(garnison, fem, []).
noun(garnitur, fem, []).
noun(gasse, fem, []).
noun(gastronomie, fem, [mass]).
noun(gaststätte, fem, []).
noun(gattin, fem, [role]).
noun(gattung, fem, []).
noun(gebärde, fem, []).
noun(gebrauchsanweisung, fem, []).
noun(gebühr, fem, []).
noun(geburt, fem, []).
noun(geduld, fem, [mass]).
noun(gefahr, fem, [mass, en, dass, zu]).
noun(gefangenschaft, fem, [mass]).
noun(gefolgschaft, fem, [mass]).
noun(gegebenheit, fem, []).
noun(gegend, fem, []).
noun(gegenwart, fem, [mass]).
noun(geige, fem, [mass, en]).
noun(geisel, fem, []).
noun(gelassenheit, fem, [mass]).
noun(gelegenheit, fem, [mass, en, zu]).
noun(geltung, fem, [mass]).
noun(gemahlin, fem, [role]).
noun(gemeinde, fem, []).
noun(gemeinschaft, fem, [mass, en]).
noun(genauigkeit, fem, [mass]).
noun(genehmigung, fem, [zu, mass, en]).
noun(generation, fem, []).
noun(genesung, fem, [mass]).
noun(genetik, fem, [mass]).
noun(genossenschaft, fem, []).
noun(geografie, fem, [mass]).
noun(geographie, fem, [mass]).
noun(geologie, fem, [mass]).
noun(geometrie, fem, [mass]).
noun(gerechtigkeit, fem, [mass]).
noun(gerichtsbarkeit, fem, [mass]).
noun(gerste, fem, [mass]).
noun(geschäftsführung, fem, []).
noun(geschichte, fem, [mass, en]).
noun(geschicklichkeit, fem, [mass]).
noun(geschwindigkeit, fem, [mass, en]).
noun(gesellschaft, fem, [mass, en]).
noun(gesinnung, fem, []).
noun(gestalt, fem, [mass, en]).
noun(geste, fem, []).
noun(gestik, fem, [mass]).
noun(gesundheit, fem, [mass]).
noun(gewalt, fem, [mass]).
noun(gewerkschaft, fem, []).
noun(gewissheit, fem, [mass, en, dass, wh]).
noun(gewohnheit, fem, [mass, en, zu]).
noun(gicht, fem, [mass]).
noun(gier, fem, [mass]).
noun(gilde, fem, []).
noun(giraffe, fem, []).
noun(gitarre, fem, [mass, en]).
noun(glasur, fem, []).
noun(glatze, fem, []).
noun(gleichberechtigung, fem, [mass]).
noun(gleichgültigkeit, fem, [mass]).
noun(gleichheit, fem, [mass]).
noun(gleichung, fem, []).
noun(globalisierung, fem, [mass]).
noun(glocke, fem, []).
noun(glosse, fem, []).
noun(glut, fem, [mass]).
noun(gmbh, fem, [s]).
noun(gnade, fem, [mass]).
noun(gondel, fem, []).
noun(gosse, fem, []).
noun(gotik, fem, [mass]).
noun(grafik, fem, []).
noun(grammatik, fem, [mass, en]).
noun(granate, fem, []).
noun(gräte, fem, []).
noun(grenze, fem, []).
noun(grimasse, fem, []).
noun(grippe, fem, [mass, en]).
noun(größe, fem, [mass, en]).
noun(großmutter, fem, [umlaut, title]).
noun(großstadt, fem, [umlaut_e]).
noun(grotte, fem, []).
noun(grube, fem, []).
noun(gruft, fem, [umlaut_e]).
noun(grundlage, fem, []).
noun(grundschule, fem, []).
noun(gründung, fem, []).
noun(gruppe, fem, [measure]).
noun(gunst, fem, [mass]).
noun(gurke, fem, []).
noun(güte, fem, [mass]).
noun(gymnastik, fem, [mass]).
noun(hacke, fem, []).
noun(haft, fem, [mass]).
noun(haftpflicht, fem, [mass]).
noun(haftung, fem, [mass]).
noun(halbinsel, fem, []).
noun(halbzeit, fem, []).
noun(halde, fem, []).
noun(hälfte, fem, []).
noun(halle, fem, []).
noun(haltestelle, fem, []).
noun(haltung, fem, [mass, en]).
noun(hand, fem, [umlaut_e]).
noun(handhabe, fem, [mass, en]).
noun(handlung, fem, []).
noun(handvoll, fem, [measure, singular]).
noun(hantel, fem, []).
noun(hardware, fem, [mass]).
noun(harfe, fem, []).
noun(harke, fem, []).
noun(harmonie, fem, [mass, en]).
noun(härte, fem, [mass]).
noun(hast, fem, [mass]).
noun(haube, fem, []).
noun(hauptsache, fem, [dass]).
noun(hauptstadt, fem, [umlaut_e]).
noun(hausarbeit, fem, [mass, en]).
noun(hausaufgabe, fem, []).
noun(hausfrau, fem, [role]).
noun(haushälterin, fem, [role]).
noun(haustür, fem, []).
noun(haut, fem, [mass, umlaut_e]).
noun(hebamme, fem, [role]).
noun(hecke, fem, []).
noun(hefe, fem, [mass]).
noun(heide, fem, []).
noun(heimat, fem, [mass]).
noun(heimkehr, fem, [mass]).
noun(heimsuchung, fem, []).
noun(heirat, fem, [mass]).
noun(heiterkeit, fem, [mass]).
noun(heizung, fem, [en, mass]).
noun(hektik, fem, [mass]).
noun(heldin, fem, [role]).
noun(henne, fem, []).
noun(herausforderung, fem, []).
noun(herberge, fem, []).
noun(herde, fem, [measure]).
noun(herkunft, fem, [mass, umlaut_e]).
noun(herrschaft, fem, [mass, en]).
noun(herstellung, fem, [mass]).
noun(hetze, fem, [mass]).
noun(heuchelei, fem, [mass]).
noun(hexe, fem, []).
noun(hierarchie, fem, []).
noun(hilfe, fem, [mass, en]).
noun(himbeere, fem, []).
noun(hinrunde, fem, []).
noun(hinsicht, fem, [mass, en]).
noun(historie, fem, [mass]).
noun(hitze, fem, [mass]).
noun(hochburg, fem, []).
noun(hochschule, fem, []).
noun(hochzeit, fem, [mass, en]).
noun(hocke, fem, []).
noun(hoffnung, fem, [mass, en, dass, zu]).
noun(höflichkeit, fem, [mass]).
noun(höhe, fem, [mass, en]).
noun(höhle, fem, []).
noun(hölle, fem, []).
noun(homepage, fem, [s]).
noun(hose, fem, []).
noun(hostie, fem, []).
noun(hotline, fem, [s]).
noun(hüfte, fem, []).
noun(hülle, fem, []).
noun(hülse, fem, []).
noun(humanität, fem, [mass]).
noun(hummel, fem, []).
noun(hupe, fem, []).
noun(hürde, fem, []).
noun(hure, fem, []).
noun(hütte, fem, []).
noun(hygiene, fem, [mass]).
noun(hymne, fem, []).
noun(hypothek, fem, []).
noun(hypothese, fem, [dass]).
noun(hysterie, fem, [mass]).
noun(idee, fem, [dass, zu]).
noun(identität, fem, [mass, en]).
noun(ideologie, fem, []).
noun(idylle, fem, []).
noun(ignoranz, fem, [mass]).
noun(ikone, fem, []).
noun(illusion, fem, [dass, zu]).
noun(illustration, fem, [mass, en]).
noun(imitation, fem, []).
noun(immobilie, fem, []).
noun(immunität, fem, [mass]).
noun(impfung, fem, []).
noun(improvisation, fem, []).
noun(industrie, fem, [mass, en]).
noun(infanterie, fem, [mass]).
noun(infektion, fem, []).
noun(inflation, fem, [mass, en]).
noun(info, fem, [s]).
noun(informatik, fem, [mass]).
noun(information, fem, [mass, en, dass, wh]).
noun(infrastruktur, fem, []).
noun(initiative, fem, [mass, en]).
noun(injektion, fem, []).
noun(innenstadt, fem, [umlaut_e]).
noun(innovation, fem, [mass, en]).
noun(inschrift, fem, []).
noun(insel, fem, []).
noun(insolvenz, fem, [mass, en]).
noun(inspektion, fem, []).
noun(inspiration, fem, [mass, en]).
noun(installation, fem, [mass, en]).
noun(instanz, fem, []).
noun(institution, fem, []).
noun(integration, fem, [mass]).
noun(intelligenz, fem, [mass]).
noun(intensität, fem, [mass]).
noun(interpretation, fem, [mass, en]).
noun(intervention, fem, []).
noun(intoleranz, fem, [mass]).
noun(intrige, fem, []).
noun(intuition, fem, [mass, en]).
noun(invasion, fem, []).
noun(inventur, fem, []).
noun(investition, fem, []).
noun(inzidenz, fem, []).
noun(ironie, fem, [mass]).
noun(jacht, fem, []).
noun(jacke, fem, []).
noun(jagd, fem, [mass, en]).
noun(jahreszeit, fem, []).
noun(jalousie, fem, []).
noun(jeans, fem, [same]).
noun(jugend, fem, [mass]).
noun(jungfrau, fem, [role]).
noun(junta, fem, [foreign]).
noun(jury, fem, []).
noun(justiz, fem, [mass]).
noun(kabine, fem, []).
noun(kachel, fem, []).
noun(kajüte, fem, []).
noun(kakerlake, fem, []).
noun(kalkulation, fem, []).
noun(kalorie, fem, []).
noun(kälte, fem, [mass]).
noun(kamera, fem, []).
noun(kammer, fem, []).
noun(kampagne, fem, []).
noun(kanalisation, fem, []).
noun(kandidatur, fem, []).
noun(kanne, fem, [measure]).
noun(kanone, fem, []).
noun(kante, fem, []).
noun(kantine, fem, []).
noun(kanzel, fem, []).
noun(kanzlei, fem, []).
noun(kanzlerin, fem, [title, role]).
noun(kapazität, fem, [mass, en]).
noun(kapelle, fem, []).
noun(kapitulation, fem, []).
noun(kappe, fem, []).
noun(kapsel, fem, []).
noun(karikatur, fem, []).
noun(karosserie, fem, []).
noun(karotte, fem, []).
noun(karre, fem, []).
noun(karriere, fem, [mass, en]).
noun(karte, fem, []).
noun(kartei, fem, []).
noun(kartoffel, fem, []).
noun(kaserne, fem, []).
noun(kasse, fem, []).
noun(kassette, fem, []).
noun(kastanie, fem, []).
noun(kaste, fem, []).
noun(katastrophe, fem, []).
noun(kategorie, fem, []).
noun(kathedrale, fem, []).
noun(katze, fem, []).
noun(kaution, fem, []).
noun(kehle, fem, []).
noun(kelle, fem, []).
noun(kenntnis, fem, [mass, se]).
noun(keramik, fem, [mass, en]).
noun(kerbe, fem, []).
noun(kernkraft, fem, [mass]).
noun(kerze, fem, []).
noun(kette, fem, []).
noun(keule, fem, []).
noun(kiefer, fem, []).
noun(kindheit, fem, [mass]).
noun(kirche, fem, [mass, en]).
noun(kirsche, fem, []).
noun(kiste, fem, [measure]).
noun(kita, fem, []).
noun(klage, fem, [mass, en, dass]).
noun(klammer, fem, []).
noun(klappe, fem, []).
noun(klarheit, fem, [mass]).
noun(klarinette, fem, []).
noun(klasse, fem, []).
noun(klassik, fem, [mass]).
noun(klaue, fem, []).
noun(klausel, fem, []).
noun(klausur, fem, []).
noun(kleidung, fem, [mass]).
noun(kleinstadt, fem, [umlaut_e]).
noun(klientel, fem, [singular]).
noun(klimakrise, fem, []).
noun(klinge, fem, []).
noun(klingel, fem, []).
noun(klinik, fem, []).
noun(klinke, fem, []).
noun(klippe, fem, []).
noun(kloake, fem, []).
noun(kluft, fem, [umlaut_e]).
noun(klugheit, fem, [mass]).
noun(knappheit, fem, [mass]).
noun(kneipe, fem, []).
noun(knolle, fem, []).
noun(knospe, fem, []).
noun(koalition, fem, []).
noun(köchin, fem, [role]).
noun(kohle, fem, [mass, en]).
noun(kollegin, fem, [title, role]).
noun(kollektion, fem, []).
noun(kollision, fem, []).
noun(kolonie, fem, []).
noun(kolonne, fem, []).
noun(kolumne, fem, []).
noun(kombination, fem, []).
noun(komik, fem, [mass]).
noun(kommission, fem, []).
noun(kommode, fem, []).
noun(kommune, fem, []).
noun(kommunikation, fem, [mass, en]).
noun(komödie, fem, []).
noun(kompetenz, fem, [mass, en]).
noun(komponente, fem, []).
noun(komposition, fem, []).
noun(kompresse, fem, []).
noun(kondition, fem, []).
noun(konditorei, fem, []).
noun(konferenz, fem, []).
noun(konfession, fem, []).
noun(konfrontation, fem, [mass, en]).
noun(kongruenz, fem, [mass]).
noun(königin, fem, [title, role]).
noun(konjunktion, fem, []).
noun(konjunktur, fem, []).
noun(konkurrenz, fem, [mass, en]).
noun(konsequenz, fem, [mass, en, dass]).
noun(konserve, fem, []).
noun(konsistenz, fem, [mass]).
noun(konsole, fem, []).
noun(konstante, fem, []).
noun(konstellation, fem, []).
noun(konstituente, fem, []).
noun(konstruktion, fem, []).
noun(kontinuität, fem, [mass]).
noun(kontrolle, fem, [mass, en]).
noun(kontroverse, fem, []).
noun(kontur, fem, []).
noun(konvention, fem, []).
noun(konversation, fem, [mass, en]).
noun(konzentration, fem, [mass, en]).
noun(konzeption, fem, []).
noun(konzession, fem, []).
noun(kooperation, fem, [mass, en]).
noun(koordinate, fem, []).
noun(koordination, fem, [mass, en]).
noun(kopie, fem, []).
noun(koppel, fem, []).
noun(kopula, fem, [foreign]).
noun(kordel, fem, []).
noun(korrektur, fem, []).
noun(korrespondenz, fem, [mass, en]).
noun(korruption, fem, [mass]).
noun(kosmetik, fem, [mass]).
noun(kost, fem, [mass]).
noun(krabbe, fem, []).
noun(kraft, fem, [mass, zu, umlaut_e]).
noun(krähe, fem, []).
noun(kralle, fem, []).
noun(krankenkasse, fem, []).
noun(krankenschwester, fem, [role]).
noun(krankheit, fem, [mass, en]).
noun(krankmeldung, fem, [mass, en]).
noun(krawatte, fem, []).
noun(kreativität, fem, [mass]).
noun(kreatur, fem, []).
noun(kreide, fem, [mass]).
noun(krempe, fem, []).
noun(kresse, fem, [mass]).
noun(kreuzung, fem, []).
noun(kriminalität, fem, [mass]).
noun(krippe, fem, []).
noun(krise, fem, []).
noun(kritik, fem, [mass, en, dass]).
noun(krone, fem, []).
noun(kröte, fem, []).
noun(krücke, fem, []).
noun(kruste, fem, []).
noun(küche, fem, []).
noun(kugel, fem, []).
noun(kuh, fem, [umlaut_e]).
noun(kuhle, fem, []).
noun(kulanz, fem, [mass]).
noun(kulisse, fem, []).
noun(kultur, fem, [mass, en]).
noun(kundgebung, fem, []).
noun(kündigung, fem, []).
noun(kundin, fem, [role]).
noun(kundschaft, fem, [mass]).
noun(kunst, fem, [mass, zu, umlaut_e]).
noun(kuppel, fem, []).
noun(kur, fem, []).
noun(kurbel, fem, []).
noun(kurve, fem, []).
noun(kürze, fem, [mass]).
noun(küste, fem, []).
noun(kutsche, fem, []).
noun(lache, fem, []).
noun(ladung, fem, [measure]).
noun(lady, fem, [title]).
noun(lage, fem, [mass, en, zu]).
noun(lagune, fem, []).
noun(lampe, fem, []).
noun(landesregierung, fem, []).
noun(landschaft, fem, [mass, en]).
noun(landung, fem, []).
noun(landwirtschaft, fem, [mass]).
noun(länge, fem, [mass, en]).
noun(langeweile, fem, [mass]).
noun(lanze, fem, []).
noun(lasagne, fem, [mass, en]).
noun(lasche, fem, []).
noun(last, fem, []).
noun(laterne, fem, []).
noun(latte, fem, []).
noun(laube, fem, []).
noun(laudatio, fem, [singular]).
noun(lauer, fem, [singular]).
noun(laufbahn, fem, []).
noun(laune, fem, [mass, en]).
noun(laus, fem, [umlaut_e]).
noun(lava, fem, [mass]).
noun(lawine, fem, []).
noun(lebensqualität, fem, [mass]).
noun(leber, fem, []).
noun(leere, fem, [mass]).
noun(legalität, fem, [mass]).
noun(legende, fem, []).
noun(legion, fem, []).
noun(legislatur, fem, []).
noun(legitimation, fem, [mass, en]).
noun(legitimität, fem, [mass]).
noun(lehne, fem, []).
noun(lehre, fem, []).
noun(lehrerin, fem, [role]).
noun(lehrkraft, fem, [umlaut_e]).
noun(leiche, fem, []).
noun(leichtigkeit, fem, [mass]).
noun(leidenschaft, fem, [mass, en]).
noun(leihe, fem, []).
noun(leine, fem, []).
noun(leinwand, fem, [umlaut_e]).
noun(leiste, fem, []).
noun(leistung, fem, [mass, en]).
noun(leiter, fem, []).
noun(leitung, fem, []).
noun(lektion, fem, []).
noun(lektüre, fem, []).
noun(lende, fem, []).
noun(lerche, fem, []).
noun(lesart, fem, []).
noun(lesung, fem, []).
noun(leuchte, fem, []).
noun(liaison, fem, []).
noun(libelle, fem, []).
noun(liebe, fem, [mass]).
noun(liebenswürdigkeit, fem, [mass, en]).
noun(lieferung, fem, []).
noun(liege, fem, []).
noun(liga, fem, [foreign]).
noun(lilie, fem, []).
noun(limonade, fem, [mass, en]).
noun(limousine, fem, []).
noun(linde, fem, []).
noun(linguistik, fem, [mass]).
noun(linie, fem, []).
noun(linse, fem, []).
noun(lippe, fem, []).
noun(liquidität, fem, [mass]).
noun(list, fem, [mass]).
noun(liste, fem, []).
noun(litanei, fem, []).
noun(literatur, fem, [mass, en]).
noun(lizenz, fem, []).
noun(lobby, fem, []).
noun(location, fem, [s]).
noun(locke, fem, []).
noun(loge, fem, []).
noun(logik, fem, [mass]).
noun(logistik, fem, [mass]).
noun(lok, fem, [s]).
noun(lokomotive, fem, []).
noun(losung, fem, []).
noun(lösung, fem, [mass, en]).
noun(lotterie, fem, []).
noun(lounge, fem, [s]).
noun(loyalität, fem, [mass]).
noun(lücke, fem, []).
noun(luft, fem, [mass, umlaut_e]).
noun(lüge, fem, []).
noun(luke, fem, []).
noun(lunge, fem, []).
noun(lupe, fem, []).
noun(lust, fem, [mass, zu, umlaut_e]).
noun(lyrik, fem, [mass]).
noun(macht, fem, [mass, zu, umlaut_e]).
noun(macke, fem, []).
noun(madame, fem, [title, s]).
noun(mafia, fem, [singular]).
noun(magd, fem, [umlaut_e]).
noun(magie, fem, [mass]).
noun(mahlzeit, fem, []).
noun(mähne, fem, []).
noun(mahnung, fem, []).
noun(mail, fem, [mass, s]).
noun(makrele, fem, []).
noun(malerei, fem, [mass]).
noun(mama, fem, [mass, s, title]).
noun(mandarine, fem, []).
noun(mandel, fem, []).
noun(manege, fem, []).
noun(manie, fem, []).
noun(manier, fem, [mass, en]).
noun(manipulation, fem, [mass, en]).
noun(mannschaft, fem, []).
noun(mappe, fem, []).
noun(margarine, fem, [mass]).
noun(marine, fem, []).
noun(marionette, fem, []).
noun(mark, fem, [measure, same]).
noun(marke, fem, []).
noun(markise, fem, []).
noun(marktwirtschaft, fem, [mass, en]).
noun(marmelade, fem, [mass, en]).
noun(maschine, fem, []).
noun(maske, fem, []).
noun(massage, fem, [mass, en]).
noun(masse, fem, [measure, mass, en]).
noun(maßnahme, fem, []).
noun(materie, fem, [mass]).
noun(mathematik, fem, [mass]).
noun(matratze, fem, []).
noun(matrix, fem, [singular]).
noun(matte, fem, []).
noun(mauer, fem, []).
noun(maus, fem, [umlaut_e]).
noun(maut, fem, [mass]).
noun(maxime, fem, []).
noun(mayonnaise, fem, [mass]).
noun(mechanik, fem, [mass]).
noun(medaille, fem, []).
noun(meditation, fem, [mass, en]).
noun(medizin, fem, [mass, en]).
noun(mehrheit, fem, []).
noun(mehrwertsteuer, fem, [mass, en]).
noun(mehrzahl, fem, []).
noun(meile, fem, [measure]).
noun(meinung, fem, [dass, mass, en]).
noun(meise, fem, []).
noun(meisterschaft, fem, []).
noun(meldung, fem, [dass]).
noun(melodie, fem, []).
noun(melone, fem, []).
noun(membran, fem, []).
noun(menge, fem, [measure]).
noun(mensa, fem, [foreign]).
noun(menschenmenge, fem, []).
noun(menschheit, fem, [mass]).
noun(menschlichkeit, fem, [mass]).
noun(mentalität, fem, []).
noun(messe, fem, []).
noun(metapher, fem, []).
noun(methode, fem, [zu]).
noun(metropole, fem, []).
noun(metzgerei, fem, []).
noun(meute, fem, []).
noun(miene, fem, []).
noun(miete, fem, [mass, en]).
noun(migräne, fem, [mass]).
noun(migration, fem, [mass, en]).
noun(mikrowelle, fem, []).
noun(milbe, fem, []).
noun(milch, fem, [mass]).
noun(milde, fem, [mass]).
noun(miliz, fem, []).
noun('mill.', fem, [measure, same]).
noun(milliarde, fem, [measure]).
noun(million, fem, [measure]).
noun(mimik, fem, [mass]).
noun('min.', fem, [measure, time, same]).
noun(minderheit, fem, []).
noun(mine, fem, []).
noun(ministerin, fem, [title, role]).
noun(minute, fem, [time, measure]).
noun(minze, fem, [mass]).
noun('mio.', fem, [measure, same]).
noun(mischung, fem, []).
noun(misere, fem, []).
noun(miss, fem, [title, singular]).
noun(mission, fem, []).
noun(mitarbeit, fem, [mass]).
noun(mitgift, fem, []).
noun(mitgliedschaft, fem, [mass, en]).
noun(mithilfe, fem, [mass]).
noun(mittagspause, fem, []).
noun(mitte, fem, [time, mass, en]).
noun(mitteilung, fem, [dass, mass, en]).
noun(mitternacht, fem, [mass, time]).
noun(mobilität, fem, [mass]).
noun(modalität, fem, []).
noun(mode, fem, [mass, en]).
noun(moderne, fem, [mass]).
noun(möglichkeit, fem, [dass, zu]).
noun(möhre, fem, []).
noun(mole, fem, []).
noun(monarchie, fem, []).
noun(montage, fem, []).
noun(moral, fem, [mass]).
noun(morphologie, fem, [mass]).
noun(moschee, fem, []).
noun(motivation, fem, [mass, en]).
noun(motorik, fem, [mass]).
noun(motte, fem, []).
noun(möwe, fem, []).
noun('mrd.', fem, [measure, same]).
noun('mrs.', fem, [title, same]).
noun(mücke, fem, []).
noun(müdigkeit, fem, [mass]).
noun(mühe, fem, [mass, en, zu]).
noun(mühle, fem, []).
noun(mulde, fem, []).
noun(mumie, fem, []).
noun(mündung, fem, []).
noun(munition, fem, [mass]).
noun(münze, fem, []).
noun(muschel, fem, []).
noun(musik, fem, [mass]).
noun(mutation, fem, []).
noun(mutter, fem, [umlaut, title, role]).
noun(mutti, fem, [mass, s]).
noun(mütze, fem, []).
noun(mystik, fem, [mass]).
noun(mythologie, fem, []).
noun(nabe, fem, []).
noun(nachbarschaft, fem, [mass]).
noun(nachfrage, fem, [mass, en]).
noun(nachhaltigkeit, fem, [mass]).
noun(nachhilfe, fem, [mass]).
noun(nachricht, fem, [mass, en, dass]).
noun(nachsicht, fem, [mass]).
noun(nachspeise, fem, []).
noun(nacht, fem, [umlaut_e, time]).
noun(nachwelt, fem, [singular]).
noun(nadel, fem, []).
noun(nähe, fem, [mass]).
noun(nahrung, fem, [mass]).
noun(naht, fem, [umlaut_e]).
noun(naivität, fem, [mass]).
noun(narbe, fem, []).
noun(narkose, fem, []).
noun(nase, fem, []).
noun(nässe, fem, [mass]).
noun(nation, fem, []).
noun(natur, fem, [mass]).
noun(navigation, fem, [mass]).
noun(negation, fem, [mass, en]).
noun(neigung, fem, [zu]).
noun(nelke, fem, []).
noun(nervosität, fem, [mass]).
noun(neugier, fem, [mass]).
noun(neuheit, fem, []).
noun(neuigkeit, fem, [dass]).
noun(neurose, fem, []).
noun(neutralität, fem, [mass]).
noun(nichte, fem, [title]).
noun(nichtigkeit, fem, []).
noun(niederlage, fem, []).
noun(niederlassung, fem, []).
noun(niere, fem, []).
noun(niete, fem, []).
noun(nische, fem, []).
noun(nonne, fem, [role]).
noun(norm, fem, []).
noun(nostalgie, fem, [mass]).
noun(not, fem, [mass, umlaut_e]).
noun(note, fem, []).
noun(notiz, fem, []).
noun(notlage, fem, []).
noun(notwendigkeit, fem, [zu, dass]).
noun(novelle, fem, []).
noun('nr.', fem, [same]).
noun(nuance, fem, []).
noun(nüchternheit, fem, [mass]).
noun(nudel, fem, []).
noun(nummer, fem, [title]).
noun(nuss, fem, [umlaut_e]).
noun(nutzung, fem, [mass, en]).
noun(nymphe, fem, []).
noun(oase, fem, []).
noun(oberfläche, fem, []).
noun(obergrenze, fem, []).
noun(obhut, fem, [mass]).
noun(obrigkeit, fem, []).
noun(offenheit, fem, [mass]).
noun(offensive, fem, []).
noun(öffentlichkeit, fem, [mass]).
noun(offerte, fem, []).
noun(ohnmacht, fem, [mass]).
noun(ohrfeige, fem, []).
noun(ökologie, fem, [mass]).
noun(ökonomie, fem, [mass]).
noun(oligarchie, fem, []).
noun(olive, fem, []).
noun(olympiade, fem, []).
noun(oma, fem, [mass, s, title]).
noun(oper, fem, []).
noun(operation, fem, []).
noun(operette, fem, []).
noun(opposition, fem, [mass]).
noun(optik, fem, [mass]).
noun(option, fem, [zu]).
noun(orange, fem, []).
noun(orchidee, fem, []).
noun(ordination, fem, []).
noun(ordnung, fem, [mass, en]).
noun(organisation, fem, [mass, en]).
noun(orgel, fem, []).
noun(orgie, fem, []).
noun(orientierung, fem, [mass, en]).
noun(originalität, fem, [mass]).
noun(orthografie, fem, [mass]).
noun(ortschaft, fem, []).
noun(ouvertüre, fem, []).
noun(pacht, fem, [mass, en]).
noun(packung, fem, [measure]).
noun(pädagogik, fem, [mass]).
noun(palette, fem, []).
noun(palme, fem, []).
noun(pandemie, fem, []).
noun(panik, fem, [mass]).
noun(panne, fem, []).
noun(paprika, fem, [mass, s]).
noun(parabel, fem, []).
noun(parade, fem, []).
noun(parallele, fem, []).
noun(parodie, fem, []).
noun(parole, fem, []).
noun(partei, fem, []).
noun(partie, fem, []).
noun(partikel, fem, []).
noun(partitur, fem, []).
noun(partnerschaft, fem, []).
noun(party, fem, []).
noun(parzelle, fem, []).
noun(passage, fem, []).
noun(passion, fem, []).
noun(pasta, fem, [mass]).
noun(paste, fem, [mass, en]).
noun(pastete, fem, []).
noun(patrone, fem, []).
noun(patrouille, fem, []).
noun(pauke, fem, []).
noun(pauschale, fem, []).
noun(pause, fem, [mass, en]).
noun(peitsche, fem, []).
noun(pelle, fem, []).
noun(pension, fem, []).
noun(perfektion, fem, [mass]).
noun(periode, fem, []).
noun(peripherie, fem, []).
noun(perle, fem, []).
noun(person, fem, []).
noun(persönlichkeit, fem, []).
noun(perspektive, fem, []).
noun(perücke, fem, []).
noun(pest, fem, [mass]).
noun(petersilie, fem, [mass]).
noun(petition, fem, []).
noun(pfanne, fem, []).
noun(pfarrei, fem, []).
noun(pfeife, fem, []).
noun(pflanze, fem, []).
noun(pflaume, fem, []).
noun(pflege, fem, [mass]).
noun(pflicht, fem, [mass, en, zu]).
noun(pforte, fem, []).
noun(pfote, fem, []).
noun(pfründe, fem, []).
noun(pfütze, fem, []).
noun(phantasie, fem, [mass, en]).
noun(pharmazie, fem, [mass]).
noun(phase, fem, []).
noun(philosophie, fem, [mass, en]).
noun(phobie, fem, []).
noun(phonologie, fem, [mass]).
noun(phrase, fem, []).
noun(physik, fem, [mass]).
noun(pille, fem, []).
noun(pinzette, fem, []).
noun(piste, fem, []).
noun(pistole, fem, []).
noun(pizza, fem, [mass, s, foreign]).
noun(pizzeria, fem, []).
noun(plage, fem, []).
noun(plakette, fem, []).
noun(plane, fem, []).
noun(planke, fem, []).
noun(plantage, fem, []).
noun(planung, fem, [mass, en]).
noun(platte, fem, []).
noun(plattform, fem, []).
noun(plauderei, fem, []).
noun(playlist, fem, [s]).
noun(pleite, fem, []).
noun(poesie, fem, [mass]).
noun(pointe, fem, []).
noun(polemik, fem, [mass, en]).
noun(police, fem, []).
noun(politik, fem, [mass]).
noun(polizei, fem, [mass]).
noun(popularität, fem, [mass]).
noun(population, fem, []).
noun(pore, fem, []).
noun(portion, fem, [measure]).
noun(posaune, fem, []).
noun(pose, fem, []).
noun(position, fem, []).
noun(post, fem, [mass]).
noun(postkarte, fem, []).
noun(potenz, fem, [mass, en]).
noun(pracht, fem, [mass]).
noun(präferenz, fem, []).
noun(pragmatik, fem, [mass]).
noun(praline, fem, []).
noun(prämie, fem, []).
noun(prämisse, fem, [dass]).
noun(präposition, fem, []).
noun(präsentation, fem, []).
noun(präsenz, fem, [mass]).
noun(präsidentin, fem, [title, role]).
noun(prävention, fem, [mass]).
noun(praxis, fem, [mass, foreign]).
noun(präzision, fem, [mass]).
noun(predigt, fem, []).
noun(premiere, fem, []).
noun(presse, fem, [mass]).
noun(pressekonferenz, fem, []).
noun(prinzessin, fem, [title, role]).
noun(priorität, fem, [mass, en]).
noun(prise, fem, [measure]).
noun(probe, fem, [mass, en]).
noun(produktion, fem, [mass, en]).
noun(produktivität, fem, [mass]).
noun(prognose, fem, [dass]).
noun(promotion, fem, []).
noun(propaganda, fem, [mass]).
noun(prosa, fem, [mass]).
noun(prostitution, fem, [mass]).
noun(prothese, fem, []).
noun(provinz, fem, []).
noun(provision, fem, []).
noun(provokation, fem, [mass, en]).
noun(prozedur, fem, []).
noun(prozession, fem, []).
noun(prüfung, fem, []).
noun(psyche, fem, [mass]).
noun(psychologie, fem, [mass]).
noun(publicity, fem, [mass]).
noun(publikation, fem, []).
noun(pumpe, fem, []).
noun(pünktlichkeit, fem, [mass]).
noun(puppe, fem, []).
noun(pute, fem, []).
noun(pyramide, fem, []).
noun(qual, fem, [mass, en]).
noun(qualifikation, fem, [mass, en]).
noun(qualität, fem, [mass, en]).
noun(qualle, fem, []).
noun(quarantäne, fem, [mass]).
noun(quelle, fem, []).
noun(quintessenz, fem, []).
noun(quittung, fem, []).
noun(quote, fem, []).
noun(rache, fem, [mass]).
noun(raffinerie, fem, []).
noun(rakete, fem, []).
noun(rampe, fem, []).
noun(ranke, fem, []).
noun(rarität, fem, []).
noun(raserei, fem, [mass]).
noun(rasse, fem, []).
noun(rast, fem, [mass, en]).
noun(rate, fem, []).
noun(ration, fem, [measure]).
noun(rationalität, fem, [mass]).
noun(ratte, fem, []).
noun(raupe, fem, []).
noun(raute, fem, []).
noun(razzia, fem, [foreign]).
noun(reaktion, fem, []).
noun(realität, fem, [mass, en]).
noun(rebe, fem, []).
noun(rebellion, fem, []).
noun(rechenschaft, fem, [mass]).
noun(recherche, fem, []).
noun(rechnung, fem, []).
noun(rechtschreibung, fem, [mass]).
noun(redaktion, fem, []).
noun(rede, fem, [mass, en, dass]).
noun(reduktion, fem, []).
noun(reederei, fem, []).
noun(referenz, fem, []).
noun(reflexion, fem, [mass, en]).
noun(reform, fem, []).
noun(regatta, fem, [foreign]).
noun(regel, fem, [dass]).
noun(regelung, fem, [mass, en]).
noun(regentschaft, fem, []).
noun(regie, fem, [mass]).
noun(regierung, fem, []).
noun(region, fem, []).
noun(rehabilitation, fem, [mass]).
noun(reibung, fem, [mass, en]).
noun(reichweite, fem, [mass, en]).
noun(reife, fem, [mass]).
noun(reihe, fem, [measure]).
noun(reihenfolge, fem, []).
noun(reinheit, fem, [mass]).
noun(reinigung, fem, [en, mass]).
noun(reise, fem, []).
noun(reklamation, fem, []).
noun(reklame, fem, [mass]).
noun(relation, fem, []).
noun(relevanz, fem, [mass]).
noun(religion, fem, [mass, en]).
noun(reling, fem, [s]).
noun(reliquie, fem, []).
noun(renaissance, fem, [mass]).
noun(rendite, fem, []).
noun(rente, fem, []).
noun(reparatur, fem, []).
noun(reportage, fem, []).
noun(reproduktion, fem, []).
noun(republik, fem, []).
noun(reputation, fem, [mass]).
noun(reserve, fem, [mass, en]).
noun(reservierung, fem, []).
noun(residenz, fem, []).
noun(resignation, fem, [mass]).
noun(resolution, fem, []).
noun(resonanz, fem, [mass]).
noun(ressource, fem, []).
noun(restauration, fem, []).
noun(rettung, fem, [mass, en]).
noun(reue, fem, [mass]).
noun(revanche, fem, [mass, en]).
noun(revision, fem, [mass, en]).
noun(revolte, fem, []).
noun(revolution, fem, []).
noun(revue, fem, []).
noun(rezension, fem, []).
noun(rezeption, fem, []).
noun(rezession, fem, []).
noun(rhetorik, fem, [mass]).
noun(richtlinie, fem, []).
noun(richtung, fem, [title, mass, en]).
noun(rille, fem, []).
noun(rinde, fem, []).
noun(rinne, fem, []).
noun(rippe, fem, []).
noun(ritze, fem, []).
noun(rivalität, fem, []).
noun(robbe, fem, []).
noun(robe, fem, []).
noun(röhre, fem, []).
noun(rolle, fem, []).
noun(romantik, fem, [mass]).
noun(romanze, fem, []).
noun(rose, fem, []).
noun(rosine, fem, []).
noun(rotation, fem, []).
noun(route, fem, []).
noun(routine, fem, [mass]).
noun(rübe, fem, []).
noun(rubrik, fem, []).
noun(rückendeckung, fem, [mass]).
noun(rückfahrt, fem, []).
noun(rückgabe, fem, [mass, en]).
noun(rückkehr, fem, [mass]).
noun(rücklage, fem, []).
noun(rückmeldung, fem, [mass, en]).
noun(rücknahme, fem, []).
noun(rückrunde, fem, []).
noun(rückseite, fem, []).
noun(rücksicht, fem, [mass, en]).
noun(rücksprache, fem, [mass, en]).
noun(rüge, fem, []).
noun(ruhe, fem, [mass]).
noun(ruine, fem, []).
noun(runde, fem, [measure]).
noun(rundfahrt, fem, []).
noun(rüstung, fem, [mass, en]).
noun(rute, fem, []).
noun(rutsche, fem, []).
noun('s-bahn', fem, []).
noun(saat, fem, []).
noun(sache, fem, [en, zu, dass]).
noun(safari, fem, []).
noun(sage, fem, []).
noun(säge, fem, []).
noun(sahne, fem, [mass]).
noun(saison, fem, [s, time]).
noun(saite, fem, []).
noun(salbe, fem, []).
noun(sammlung, fem, []).
noun(sandale, fem, []).
noun(sänfte, fem, []).
noun(sanktion, fem, []).
noun(sardine, fem, []).
noun(satire, fem, [mass, en]).
noun(satzung, fem, []).
noun(sau, fem, [umlaut_e]).
noun(sauberkeit, fem, [mass]).
noun(sauce, fem, [mass, en]).
noun(säule, fem, []).
noun(sauna, fem, []).
noun(säure, fem, [mass, en]).
noun(schabe, fem, []).
noun(schablone, fem, []).
noun(schachtel, fem, [measure]).
noun(schale, fem, [measure]).
noun(schallplatte, fem, []).
noun(schaltung, fem, []).
noun(scham, fem, [mass]).
noun(schande, fem, [mass]).
noun(schanze, fem, []).
noun(schar, fem, [measure]).
noun(schärfe, fem, [mass]).
noun(schau, fem, []).
noun(schaufel, fem, []).
noun(schaukel, fem, []).
noun(scheibe, fem, [measure]).
noun(scheidung, fem, []).
noun(scheiße, fem, [mass, en]).
noun(schelle, fem, []).
noun(schelte, fem, [mass]).
noun(scherbe, fem, []).
noun(schere, fem, []).
noun(scheune, fem, []).
noun(schicht, fem, [measure]).
noun(schiene, fem, []).
noun(schießerei, fem, []).
noun(schikane, fem, []).
noun(schildkröte, fem, []).
noun(schlacht, fem, []).
noun(schläfe, fem, []).
noun(schlagzeile, fem, []).
noun(schlampe, fem, []).
noun(schlange, fem, []).
noun(schlappe, fem, []).
noun(schleife, fem, []).
noun(schleppe, fem, []).
noun(schleuse, fem, []).
noun(schlinge, fem, []).
noun(schlucht, fem, []).
noun(schmach, fem, [mass]).
noun(schmiede, fem, []).
noun(schminke, fem, [mass]).
noun(schnalle, fem, []).
noun(schnauze, fem, []).
noun(schnecke, fem, []).
noun(schnitte, fem, []).
noun(schnur, fem, [umlaut_e]).
noun(schokolade, fem, [mass, en]).
noun(scholle, fem, []).
noun(schönheit, fem, [mass, en]).
noun(schonung, fem, [mass]).
noun(schote, fem, []).
noun(schramme, fem, []).
noun(schranke, fem, []).
noun(schraube, fem, []).
noun(schrift, fem, []).
noun(schrulle, fem, []).
noun(schublade, fem, []).
noun(schuld, fem, [mass, en]).
noun(schule, fem, [mass, en]).
noun(schulter, fem, []).
noun(schuppe, fem, []).
noun(schürze, fem, []).
noun(schüssel, fem, [measure]).
noun(schwäche, fem, [mass, en]).
noun(schwägerin, fem, [role]).
noun(schwalbe, fem, []).
noun(schwangerschaft, fem, [mass, en]).
noun(schwebe, fem, [singular]).
noun(schwelle, fem, []).
noun(schwere, fem, [mass]).
noun(schwermut, fem, [mass]).
noun(schwester, fem, [title]).
noun(schwiele, fem, []).
noun(schwierigkeit, fem, [zu, dass]).
noun(seele, fem, []).
noun(sehenswürdigkeit, fem, []).
noun(sehne, fem, []).
noun(sehnsucht, fem, [mass, umlaut_e, zu]).
noun(seide, fem, [mass]).
noun(seife, fem, [mass, en]).
noun(seilbahn, fem, []).
noun(seite, fem, []).
noun(sekretärin, fem, [role]).
noun(sekte, fem, []).
noun(sektion, fem, []).
noun(sekunde, fem, [time, measure]).
noun(selektion, fem, []).
noun(semantik, fem, [mass]).
noun(semmel, fem, []).
noun(sendung, fem, []).
noun(senke, fem, []).
noun(sensation, fem, []).
noun(sense, fem, []).
noun(sequenz, fem, []).
noun(serie, fem, []).
noun(serviette, fem, []).
noun(session, fem, []).
noun(seuche, fem, []).
noun(sexualität, fem, [mass]).
noun(show, fem, [s]).
noun(sichel, fem, []).
noun(sicherheit, fem, [mass, en, dass]).
noun(sicht, fem, [mass]).
noun(siedlung, fem, []).
noun(silbe, fem, []).
noun(silhouette, fem, []).
noun(simulation, fem, []).
noun(sinfonie, fem, []).
noun(sinnlichkeit, fem, [mass]).
noun(sintflut, fem, []).
noun(sippe, fem, []).
noun(sirene, fem, []).
noun(sitte, fem, [mass, en]).
noun(situation, fem, []).
noun(sitzung, fem, []).
noun(skala, fem, [foreign]).
noun(skepsis, fem, [mass]).
noun(skizze, fem, []).
noun(sklaverei, fem, [mass]).
noun(skulptur, fem, []).
noun(sms, fem, [same, capitals]).
noun(socke, fem, []).
noun(software, fem, [mass, s]).
noun(sohle, fem, []).
noun(solidarität, fem, [mass]).
noun(sonate, fem, []).
noun(sonde, fem, []).
noun(sonne, fem, [mass, en]).
noun(sorge, fem, [mass, en, dass, zu]).
noun(sorgfalt, fem, [mass]).
noun(sorte, fem, [measure]).
noun(soße, fem, [mass, en]).
noun(souveränität, fem, [mass]).
noun(soziologie, fem, [mass]).
noun(spalte, fem, []).
noun(spange, fem, []).
noun(spanne, fem, []).
noun(spannung, fem, [mass, en]).
noun(sparkasse, fem, []).
noun(sparsamkeit, fem, [mass]).
noun(sparte, fem, []).
noun(spedition, fem, []).
noun(speiche, fem, []).
noun(speise, fem, []).
noun(speisekarte, fem, []).
noun(spekulation, fem, [mass, en]).
noun(spende, fem, []).
noun(sperre, fem, []).
noun(spezialität, fem, [mass, en]).
noun(spezies, fem, [same]).
noun(sphäre, fem, []).
noun(spinne, fem, []).
noun(spionage, fem, [mass]).
noun(spirale, fem, []).
noun(spitze, fem, []).
noun(spore, fem, []).
noun(sprache, fem, [mass, en]).
noun(sprechstunde, fem, []).
noun(spreu, fem, [mass]).
noun(spritze, fem, []).
noun(sprosse, fem, []).
noun(spucke, fem, [mass]).
noun(spule, fem, []).
noun(spüle, fem, []).
noun(spur, fem, []).
noun(staatsanwaltschaft, fem, []).
noun(stabilität, fem, [mass]).
noun(stadt, fem, [umlaut_e]).
noun(staffel, fem, []).
noun(stagnation, fem, [mass]).
noun(stange, fem, [measure]).
noun(stärke, fem, [mass, en]).
noun(statik, fem, [mass]).
noun(station, fem, []).
noun(statistik, fem, []).
noun(stätte, fem, []).
noun(statue, fem, []).
noun(statur, fem, []).
noun(staude, fem, []).
noun('std.', fem, [measure, time, same]).
noun(steckdose, fem, []).
noun(steigerung, fem, [mass, en]).
noun(stelle, fem, []).
noun(stellung, fem, [mass, en]).
noun(stellungnahme, fem, []).
noun(steppe, fem, []).
noun(steuer, fem, []).
noun(stichprobe, fem, []).
noun(stiftung, fem, []).
noun(stille, fem, [mass]).
noun(stimme, fem, []).
noun(stimmung, fem, [mass, en]).
noun(stimulation, fem, []).
noun(stirn, fem, []).
noun(störung, fem, [mass, en]).
noun(story, fem, [s]).
noun('str.', fem, [same]).
noun(strafe, fem, [mass, en]).
noun(straftat, fem, []).
noun(strahlung, fem, [mass]).
noun(strähne, fem, []).
noun(strapaze, fem, []).
noun(straße, fem, []).
noun(straßenbahn, fem, []).
noun(strategie, fem, [zu]).
noun(strecke, fem, []).
noun(streife, fem, []).
noun(streitigkeit, fem, []).
noun(strenge, fem, [mass]).
noun(strömung, fem, []).
noun(strophe, fem, []).
noun(struktur, fem, [mass, en]).
noun(stube, fem, []).
noun(studentin, fem, [role]).
noun(studie, fem, []).
noun(stufe, fem, []).
noun(stulle, fem, []).
noun(stunde, fem, [time, measure]).
noun(sturheit, fem, [mass]).
noun(stute, fem, []).
noun(stütze, fem, []).
noun(substanz, fem, [mass, en]).
noun(subvention, fem, []).
noun(suche, fem, []).
noun(sucht, fem, [mass, umlaut_e]).
noun(suite, fem, []).
noun(summe, fem, []).
noun(sünde, fem, [mass, en]).
noun(suppe, fem, [mass, en]).
noun(symbolik, fem, [mass]).
noun(symmetrie, fem, [mass, en]).
noun(sympathie, fem, [mass, en]).
noun(symphonie, fem, []).
noun(synagoge, fem, []).
noun(synode, fem, []).
noun(syntax, fem, [mass]).
noun(synthese, fem, []).
noun(systematik, fem, [mass]).
noun(szene, fem, []).
noun(tabelle, fem, []).
noun(tablette, fem, []).
noun(tafel, fem, [measure]).
noun(tagesordnung, fem, []).
noun(tagung, fem, []).
noun(taille, fem, []).
noun(taktik, fem, [mass, en]).
noun(tankstelle, fem, []).
noun(tanne, fem, []).
noun(tante, fem, [title]).
noun(tapete, fem, []).
noun(tarnung, fem, [mass]).
noun(tasche, fem, []).
noun(tasse, fem, [measure]).
noun(tastatur, fem, []).
noun(taste, fem, []).
noun(tat, fem, []).
noun(tätigkeit, fem, [mass, en]).
noun(tatsache, fem, [dass]).
noun(tatze, fem, []).
noun(taube, fem, []).
noun(taufe, fem, []).
noun(technik, fem, [mass, en]).
noun(technologie, fem, [mass, en]).
noun(teilnahme, fem, [mass]).
noun(telekommunikation, fem, [mass]).
noun(temperatur, fem, []).
noun(tendenz, fem, [zu, dass]).
noun(tenne, fem, []).
noun(terrasse, fem, []).
noun(textur, fem, []).
noun(theke, fem, []).
noun(thematik, fem, []).
noun(theologie, fem, [mass]).
noun(theorie, fem, [mass, en, dass]).
noun(therapie, fem, []).
noun(these, fem, [dass]).
noun(tiefe, fem, [mass, en]).
noun(tiefgarage, fem, []).
noun(tinte, fem, [mass, en]).
noun(tirade, fem, []).
noun(tochter, fem, [umlaut]).
noun(toilette, fem, []).
noun(toleranz, fem, [mass]).
noun(tomate, fem, []).
noun(tonne, fem, [measure]).
noun(torte, fem, [mass, en]).
noun(tortur, fem, []).
noun(tour, fem, []).
noun(tournee, fem, []).
noun(tracht, fem, []).
noun(tradition, fem, [mass, en]).
noun(tragik, fem, [mass]).
noun(tragödie, fem, []).
noun(tragweite, fem, [mass]).
noun(trance, fem, [mass]).
noun(träne, fem, []).
noun(transaktion, fem, []).
noun(transformation, fem, []).
noun(transparenz, fem, [mass]).
noun(trasse, fem, []).
noun(traube, fem, []).
noun(trauer, fem, [mass]).
noun(trauung, fem, []).
noun(trennung, fem, [mass, en]).
noun(treppe, fem, []).
noun(treue, fem, [mass]).
noun(tribüne, fem, []).
noun(triebkraft, fem, [umlaut_e]).
noun(trockenheit, fem, [mass]).
noun(trommel, fem, []).
noun(trompete, fem, []).
noun(trophäe, fem, []).
noun(truhe, fem, []).
noun(truppe, fem, []).
noun(tube, fem, [measure]).
noun(tugend, fem, []).
noun(tulpe, fem, []).
noun(tür, fem, []).
noun(turbine, fem, []).
noun(turbulenz, fem, []).
noun(tusche, fem, [mass]).
noun(tüte, fem, [measure]).
noun(tyrannei, fem, [mass]).
noun('u-bahn', fem, []).
noun(übelkeit, fem, [mass]).
noun(übereinkunft, fem, [umlaut_e, dass, zu]).
noun(übergabe, fem, [mass]).
noun(überlegung, fem, [dass, wh, zu]).
noun(überlieferung, fem, []).
noun(übermacht, fem, [mass]).
noun(übernachtung, fem, []).
noun(übernahme, fem, []).
noun(überraschung, fem, [dass]).
noun(überschrift, fem, []).
noun(übersetzung, fem, []).
noun(übersicht, fem, []).
noun(überzahl, fem, [mass]).
noun(überzeugung, fem, [mass, en, dass]).
noun(übung, fem, []).
noun(uhr, fem, [measure]).
noun(uhrzeit, fem, []).
noun(ulme, fem, []).
noun(umarmung, fem, []).
noun(umfrage, fem, []).
noun(umgebung, fem, []).
noun(umkehr, fem, [mass]).
noun(umlage, fem, []).
noun(umleitung, fem, []).
noun(umsicht, fem, [mass]).
noun(umwelt, fem, [mass]).
noun(unabhängigkeit, fem, [mass]).
noun(unart, fem, []).
noun(unfähigkeit, fem, [mass, zu]).
noun(ungeduld, fem, [mass]).
noun(ungerechtigkeit, fem, [mass, en]).
noun(uni, fem, []).
noun(uniform, fem, []).
noun(union, fem, []).
noun(universität, fem, []).
noun(unkenntnis, fem, [mass]).
noun(unlust, fem, [mass]).
noun(unmenge, fem, [measure]).
noun(unordnung, fem, [mass]).
noun(unruhe, fem, [mass, en]).
noun(unschuld, fem, [mass]).
noun(unsicherheit, fem, [mass, en, wh]).
noun(unterhaltung, fem, [mass, en]).
noun(unterkunft, fem, [umlaut_e]).
noun(unterlage, fem, []).
noun(unterschrift, fem, []).
noun(unterstützung, fem, [mass, en]).
noun(untersuchung, fem, []).
noun(untreue, fem, [mass]).
noun(unzahl, fem, [measure]).
noun(unzufriedenheit, fem, [mass]).
noun(urkunde, fem, []).
noun(urne, fem, []).
noun(ursache, fem, []).
noun(utopie, fem, []).
noun(valenz, fem, []).
noun(vanille, fem, [mass]).
noun(variable, fem, []).
noun(variante, fem, []).
noun(variation, fem, []).
noun(vase, fem, []).
noun(vegetation, fem, [mass]).
noun(vehemenz, fem, [mass]).
noun(vene, fem, []).
noun(verachtung, fem, [mass]).
noun(veranda, fem, [foreign]).
noun(veränderung, fem, [mass, en]).
noun(veranstaltung, fem, []).
noun(verantwortung, fem, [mass, en, zu]).
noun(verbesserung, fem, [mass, en]).
noun(verbindung, fem, [mass, en]).
noun(vereinbarung, fem, [dass, zu, mass, en]).
noun(verfassung, fem, []).
noun(verfilmung, fem, []).
noun(verfügung, fem, [mass, en]).
noun(vergabe, fem, [mass, en]).
noun(vergangenheit, fem, [mass]).
noun(vergeltung, fem, [mass]).
noun(vergessenheit, fem, [mass]).
noun(verhandlung, fem, []).
noun(verlegenheit, fem, [mass, en]).
noun(verletzung, fem, [mass, en]).
noun(vermutung, fem, [dass]).
noun(vernunft, fem, [mass]).
noun(verordnung, fem, []).
noun(verpackung, fem, []).
noun(verpflegung, fem, [mass]).
noun(verpflichtung, fem, [zu]).
noun(versammlung, fem, []).
noun(verschwörung, fem, []).
noun(versicherung, fem, []).
noun(version, fem, []).
noun(versorgung, fem, [mass]).
noun(verspätung, fem, [mass, en]).
noun(versuchung, fem, [mass, en, zu]).
noun(verteidigung, fem, [mass]).
noun(vertretung, fem, []).
noun(verwaltung, fem, []).
noun(verwandtschaft, fem, [mass]).
noun(verwendung, fem, [mass, en]).
noun(verwirrung, fem, [mass]).
noun(verzeihung, fem, [mass]).
noun(verzögerung, fem, [mass, en]).
noun(verzweiflung, fem, [mass]).
noun(vielfalt, fem, [mass]).
noun(vielseitigkeit, fem, [mass]).
noun(vielzahl, fem, [measure, mass]).
noun(viertelstunde, fem, [time, measure]).
noun(villa, fem, [foreign]).
noun(violine, fem, []).
noun(virtuosität, fem, [mass]).
noun(vision, fem, []).
noun(visite, fem, []).
noun(vitalität, fem, [mass]).
noun(vitrine, fem, []).
noun(vokabel, fem, []).
noun(volkswirtschaft, fem, []).
noun(vollmacht, fem, [mass, en, zu]).
noun(voraussetzung, fem, [dass, mass, en]).
noun(vorbereitung, fem, [mass, en]).
noun(vorfahrt, fem, [mass]).
noun(vorgabe, fem, [dass, zu]).
noun(vorherrschaft, fem, [mass]).
noun(vorhersage, fem, [dass]).
noun(vorlage, fem, []).
noun(vorlesung, fem, []).
noun(vorliebe, fem, []).
noun(vormacht, fem, [mass]).
noun(vorrichtung, fem, []).
noun(vorschau, fem, []).
noun(vorschrift, fem, [dass, zu]).
noun(vorsicht, fem, [mass]).
noun(vorsorge, fem, [mass]).
noun(vorspeise, fem, []).
noun(vorstadt, fem, [umlaut_e]).
noun(vorstellung, fem, [dass, zu, wh]).
noun(vorstufe, fem, []).
noun(vorwahl, fem, []).
noun(waage, fem, []).
noun(wabe, fem, []).
noun(wache, fem, []).
noun(wade, fem, []).
noun(waffe, fem, []).
noun(waffel, fem, []).
noun(wahl, fem, [mass, en]).
noun(wahrheit, fem, [mass, en]).
noun(wahrscheinlichkeit, fem, [dass]).
noun(währung, fem, []).
noun(waise, fem, [role]).
noun(wallfahrt, fem, []).
noun(walnuss, fem, [umlaut_e]).
noun(walze, fem, []).
noun(wand, fem, [umlaut_e]).
noun(wanderung, fem, []).
noun(wange, fem, []).
noun(wanne, fem, []).
noun(wanze, fem, []).
noun(ware, fem, [mass, en]).
noun(wärme, fem, [mass]).
noun(warnung, fem, [dass, zu]).
noun(wartung, fem, [mass, en]).
noun(warze, fem, []).
noun(wäsche, fem, [mass]).
noun(watte, fem, [mass]).
noun(webcam, fem, [s]).
noun(webseite, fem, []).
noun(website, fem, [s]).
noun(wehmut, fem, [mass]).
noun(wehr, fem, []).
noun(weiche, fem, []).
noun(weide, fem, []).
noun(weigerung, fem, [zu]).
noun(weihe, fem, []).
noun(weihnacht, fem, [mass]).
noun(weile, fem, [time, measure, singular]).
noun(weise, fem, []).
noun(weisheit, fem, [en, mass]).
noun(weite, fem, [mass, en]).
noun(weiterbildung, fem, [mass, en]).
noun(welle, fem, []).
noun(wellness, fem, [mass]).
noun(welt, fem, []).
noun(wende, fem, []).
noun(wendung, fem, []).
noun(werbung, fem, [mass, en]).
noun(werft, fem, []).
noun(werkbank, fem, [umlaut_e]).
noun(werkstatt, fem, [singular]).
noun(wespe, fem, []).
noun(weste, fem, []).
noun(wette, fem, []).
noun(wiederkehr, fem, [mass]).
noun(wiedervereinigung, fem, [mass]).
noun(wiege, fem, []).
noun(wiese, fem, []).
noun(wildnis, fem, [mass]).
noun(willkür, fem, [mass]).
noun(wimper, fem, []).
noun(windel, fem, []).
noun(windung, fem, []).
noun(wirklichkeit, fem, [mass, en]).
noun(wirkung, fem, [mass, en]).
noun(wirtschaft, fem, [mass, en]).
noun(wissenschaft, fem, [mass, en]).
noun(witterung, fem, [mass]).
noun(witwe, fem, [role]).
noun(woche, fem, [time, measure]).
noun(woge, fem, []).
noun(wohnung, fem, []).
noun(wolke, fem, []).
noun(wolle, fem, [mass]).
noun(wollust, fem, [mass]).
noun(wonne, fem, [mass]).
noun(wortart, fem, []).
noun(wortstellung, fem, [mass, en]).
noun(wucht, fem, [mass]).
noun(wunde, fem, []).
noun(würde, fem, [mass, en]).
noun(wurst, fem, [mass, umlaut_e]).
noun(wurzel, fem, []).
noun(wüste, fem, []).
noun(wut, fem, [mass]).
noun(yacht, fem, []).
noun(zacke, fem, []).
noun(zahl, fem, [measure]).
noun(zahlung, fem, []).
noun(zahnpasta, fem, [mass, foreign]).
noun(zange, fem, []).
noun(zäsur, fem, []).
noun(zeche, fem, []).
noun(zecke, fem, []).
noun(zeder, fem, []).
noun(zehe, fem, []).
noun(zeichnung, fem, []).
noun(zeile, fem, []).
noun(zeit, fem, [mass, en, time, zu]).
noun(zeitschrift, fem, []).
noun(zeitung, fem, []).
noun(zelle, fem, []).
noun(zensur, fem, [mass]).
noun(zentrale, fem, []).
noun(zeremonie, fem, []).
noun(zerstörung, fem, [mass, en]).
noun(zerstreuung, fem, [mass, en]).
noun(ziege, fem, []).
noun(zielgruppe, fem, []).
noun(zierde, fem, [mass, en]).
noun(ziffer, fem, []).
noun(zigarette, fem, []).
noun(zigarre, fem, []).
noun(zitadelle, fem, []).
noun(zitrone, fem, []).
noun(zivilisation, fem, [en, mass]).
noun(zofe, fem, []).
noun(zone, fem, []).
noun(zucchini, fem, [same]).
noun(zucht, fem, [mass]).
noun(zufahrt, fem, []).
noun(zuflucht, fem, [mass]).
noun(zufriedenheit, fem, [mass]).
noun(zufuhr, fem, [mass]).
noun(zugabe, fem, []).
noun(zugehörigkeit, fem, [mass, en]).
noun(zukunft, fem, [mass]).
noun(zulage, fem, []).
noun(zulassung, fem, [mass, en]).
noun(zumutung, fem, [zu, dass]).
noun(zunahme, fem, [mass]).
noun(zündung, fem, []).
noun(zuneigung, fem, [mass, en]).
noun(zunft, fem, [umlaut_e]).
noun(zunge, fem, []).
noun(zurückhaltung, fem, [mass]).
noun(zusage, fem, [dass, zu]).
noun(zusammenarbeit, fem, [mass]).
noun(zusammenkunft, fem, [umlaut_e]).
noun(zuschrift, fem, []).
noun(zuständigkeit, fem, []).
noun(zustimmung, fem, [mass]).
noun(zutat, fem, []).
noun(zuverlässigkeit, fem, [mass]).
noun(zuversicht, fem, [mass, dass]).
noun(zuwanderung, fem, [mass]).
noun(zuwendung, fem, [mass, en]).
noun(zwiebel, fem, []).
noun(zwietracht, fem, [mass]).
noun(zwischenzeit, fem, [singular]).
