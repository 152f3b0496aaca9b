% Feminine nouns: noun(Stem, Gender, Marks).
% Model-labelled. The notation is explained in docs/german-words.md.

noun(abbildung, fem, []).
noun(abfahrt, fem, []).
noun(abfindung, fem, []).
noun(abgabe, fem, []).
noun(abhängigkeit, fem, [mass, en]).
noun(abhilfe, fem, [mass]).
noun(abkürzung, fem, []).
noun(ablage, fem, []).
noun(abnahme, fem, []).
noun(abrechnung, fem, []).
noun(abreise, fem, []).
noun(absage, fem, []).
noun(absicherung, fem, [mass]).
noun(absicht, fem, [mass, en, zu, dass]).
noun(absprache, fem, []).
noun(abstimmung, fem, [mass, en]).
noun(abteilung, fem, []).
noun(abwechslung, fem, [mass, en]).
noun(abwehr, fem, [mass]).
noun(abweichung, fem, []).
noun(abwesenheit, fem, [mass]).
noun(achse, fem, []).
noun(achtung, fem, [mass]).
noun(ader, fem, []).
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
noun(akzeptanz, fem, [mass]).
noun(allee, fem, []).
noun(allergie, fem, []).
noun(allianz, fem, []).
noun(alternative, fem, [zu]).
noun(ambition, fem, [mass, en]).
noun(ameise, fem, []).
noun(ampel, fem, []).
noun(amtszeit, fem, []).
noun(analyse, fem, []).
noun(ananas, fem, [same]).
noun(anarchie, fem, [mass]).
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
noun(anordnung, fem, []).
noun(anpassung, fem, [mass, en]).
noun(anrede, fem, []).
noun(anregung, fem, [mass, en]).
noun(anreise, fem, [mass]).
noun(anschrift, fem, []).
noun(ansicht, fem, [dass, mass, en]).
noun(ansprache, fem, []).
noun(anstalt, fem, []).
noun(anstrengung, fem, [mass, en]).
noun(antenne, fem, []).
noun(antike, fem, [mass]).
noun(antwort, fem, [mass, en, dass]).
noun(anweisung, fem, [zu, dass]).
noun(anwendung, fem, []).
noun(anwesenheit, fem, [mass]).
noun(anzahl, fem, [measure]).
noun(anzeige, fem, []).
noun(apfelsine, fem, []).
noun(apotheke, fem, []).
noun(app, fem, [s]).
noun(aprikose, fem, []).
noun(ära, fem, [foreign]).
noun(arbeit, fem, [mass, en]).
noun(arbeitslosigkeit, fem, [mass]).
noun(architektur, fem, [mass, en]).
noun(arena, fem, [foreign]).
noun(arie, fem, []).
noun(armee, fem, []).
noun(armut, fem, [mass]).
noun(art, fem, [measure, zu]).
noun(arznei, fem, []).
noun(ärztin, fem, [role]).
noun(asche, fem, [mass]).
noun(ästhetik, fem, [mass]).
noun(astronomie, fem, [mass]).
noun(atmosphäre, fem, [mass]).
noun(atmung, fem, [mass]).
noun(attacke, fem, []).
noun(attraktion, fem, []).
noun(auffassung, fem, [dass]).
noun(aufforderung, fem, [zu]).
noun(aufführung, fem, []).
noun(aufgabe, fem, [zu]).
noun(aufklärung, fem, [mass]).
noun(auflage, fem, []).
noun(aufmerksamkeit, fem, [mass]).
noun(aufnahme, fem, []).
noun(aufregung, fem, [mass, en]).
noun(aufsicht, fem, [mass]).
noun(auktion, fem, []).
noun(ausbeutung, fem, [mass]).
noun(ausbildung, fem, [mass, en]).
noun(ausdauer, fem, [mass]).
noun(auseinandersetzung, fem, []).
noun(ausfahrt, fem, []).
noun(ausflucht, fem, [umlaut_e]).
noun(ausfuhr, fem, []).
noun(ausgabe, fem, []).
noun(auskunft, fem, [mass, wh, umlaut_e]).
noun(ausnahme, fem, []).
noun(ausrede, fem, []).
noun(ausreise, fem, [mass]).
noun(ausrüstung, fem, []).
noun(aussage, fem, [dass]).
noun(äußerung, fem, [dass]).
noun(aussicht, fem, [mass, en, zu, dass]).
noun(aussprache, fem, []).
noun(ausstattung, fem, []).
noun(ausstellung, fem, []).
noun(auswahl, fem, [mass, en]).
noun(auswirkung, fem, []).
noun(auszeichnung, fem, []).
noun(autobahn, fem, []).
noun(autonomie, fem, [mass]).
noun(autorität, fem, [mass, en]).
noun(axt, fem, [umlaut_e]).
noun(bahn, fem, []).
noun(bakterie, fem, []).
noun(ballade, fem, []).
noun(banane, fem, []).
noun(band, fem, [s]).
noun(bande, fem, []).
noun(bank, fem, [umlaut_e, en]).
noun(bar, fem, [s]).
noun(baracke, fem, []).
noun(barriere, fem, []).
noun(basis, fem, [foreign]).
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
noun(beilage, fem, []).
noun(belastung, fem, [mass, en]).
noun(beleuchtung, fem, [mass, en]).
noun(beliebtheit, fem, [mass]).
noun(belohnung, fem, [mass, en]).
noun(bemerkung, fem, [dass]).
noun(bemühung, fem, [zu]).
noun(beobachtung, fem, [dass, mass, en]).
noun(beratung, fem, [mass, en]).
noun(bereitschaft, fem, [mass, zu]).
noun(beschäftigung, fem, [mass, en]).
noun(beschreibung, fem, [mass, en]).
noun(beschwerde, fem, []).
noun(besprechung, fem, [mass, en]).
noun(bestätigung, fem, [dass, mass, en]).
noun(bestellung, fem, []).
noun(beteiligung, fem, [mass, en]).
noun(betreuung, fem, [mass, en]).
noun(beule, fem, []).
noun(beute, fem, [mass]).
noun(bevölkerung, fem, []).
noun(bewegung, fem, [mass, en]).
noun(bewerbung, fem, []).
noun(bewertung, fem, [mass, en]).
noun(bewunderung, fem, [mass]).
noun(bezahlung, fem, [mass, en]).
noun(beziehung, fem, []).
noun(bibel, fem, []).
noun(bibliothek, fem, []).
noun(biene, fem, []).
noun(bilanz, fem, []).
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
noun(blase, fem, []).
noun(blindheit, fem, [mass]).
noun(blume, fem, []).
noun(bluse, fem, []).
noun(blüte, fem, []).
noun(bohne, fem, []).
noun(bombe, fem, []).
noun(börse, fem, []).
noun(botschaft, fem, [dass]).
noun(box, fem, []).
noun(branche, fem, []).
noun(brauerei, fem, []).
noun(braut, fem, [umlaut_e]).
noun(breite, fem, [mass, en]).
noun(bremse, fem, []).
noun(brezel, fem, []).
noun(brille, fem, []).
noun(bronze, fem, [mass]).
noun(broschüre, fem, []).
noun(brücke, fem, []).
noun(brühe, fem, []).
noun(brust, fem, [umlaut_e]).
noun(buche, fem, []).
noun(bucht, fem, []).
noun(buchung, fem, [mass, en]).
noun(bude, fem, []).
noun(bühne, fem, []).
noun(bundesrepublik, fem, []).
noun(bundeswehr, fem, [singular]).
noun(burg, fem, []).
noun(bürokratie, fem, [mass, en]).
noun(bürste, fem, []).
noun(butter, fem, [mass]).
noun(cd, fem, [s, capitals]).
noun(chance, fem, [zu, dass]).
noun(charta, fem, []).
noun(chefin, fem, [role]).
noun(chemie, fem, [mass]).
noun(chronik, fem, []).
noun(city, fem, []).
noun(clique, fem, []).
noun(cola, fem, [s, mass]).
noun(couch, fem, [s]).
noun(cousine, fem, [title]).
noun(creme, fem, [mass, s]).
noun(dame, fem, []).
noun(dämmerung, fem, [mass]).
noun(dankbarkeit, fem, [mass]).
noun(darstellung, fem, [mass, en]).
noun(datei, fem, []).
noun(dauer, fem, [mass]).
noun(debatte, fem, [wh]).
noun(decke, fem, []).
noun(definition, fem, [mass, en]).
noun(delegation, fem, []).
noun(demo, fem, []).
noun(demokratie, fem, [mass, en]).
noun(demonstration, fem, []).
noun(demut, fem, [mass]).
noun(depression, fem, [mass, en]).
noun(diagnose, fem, []).
noun(diät, fem, []).
noun(dichte, fem, [mass, en]).
noun(dichtung, fem, [mass, en]).
noun(differenz, fem, []).
noun(diktatur, fem, []).
noun(dimension, fem, []).
noun(diplomatie, fem, [mass]).
noun(diskette, fem, []).
noun(disko, fem, []).
noun(diskothek, fem, []).
noun(diskriminierung, fem, [mass, en]).
noun(diskussion, fem, [wh, mass, en]).
noun(dissertation, fem, []).
noun(distanz, fem, [mass, en]).
noun(disziplin, fem, [mass, en]).
noun(dividende, fem, []).
noun(dokumentation, fem, [mass, en]).
noun(dose, fem, [measure]).
noun(dosis, fem, [foreign]).
noun(dreiviertelstunde, fem, [time]).
noun(droge, fem, []).
noun(drogerie, fem, []).
noun(drohung, fem, [zu, dass]).
noun(druckerei, fem, []).
noun(dummheit, fem, [mass, en]).
noun(düne, fem, []).
noun(dunkelheit, fem, [mass]).
noun(dürre, fem, [mass]).
noun(dusche, fem, []).
noun(dvd, fem, [s, capitals]).
noun(dynamik, fem, [mass]).
noun(dynastie, fem, []).
noun('e-mail', fem, [s]).
noun(ebbe, fem, [mass]).
noun(ebene, fem, []).
noun(ecke, fem, []).
noun(effizienz, fem, [mass]).
noun(ehe, fem, []).
noun(ehefrau, fem, [role]).
noun(ehre, fem, [mass, en, zu]).
noun(ehrfurcht, fem, [mass]).
noun(ehrlichkeit, fem, [mass]).
noun(eiche, fem, []).
noun(eifersucht, fem, [mass]).
noun(eigenschaft, fem, [zu, dass]).
noun(eile, fem, [mass]).
noun(einbahnstraße, fem, []).
noun(einfahrt, fem, []).
noun(einfuhr, fem, []).
noun(einführung, fem, []).
noun(eingabe, fem, []).
noun(einheit, fem, [mass, en]).
noun(einigung, fem, [mass, en]).
noun(einladung, fem, [zu]).
noun(einleitung, fem, []).
noun(einnahme, fem, []).
noun(einreise, fem, [mass]).
noun(einrichtung, fem, []).
noun(einsamkeit, fem, [mass]).
noun(einschätzung, fem, [dass]).
noun(einsicht, fem, [mass, en, dass]).
noun(einstellung, fem, []).
noun(einzelheit, fem, []).
noun(eisenbahn, fem, []).
noun(eleganz, fem, [mass]).
noun(elektrizität, fem, [mass]).
noun(elektronik, fem, [mass]).
noun(elite, fem, []).
noun(emotion, fem, [mass, en]).
noun(empfehlung, fem, [zu, dass]).
noun(empörung, fem, [mass]).
noun(energie, fem, [mass, en]).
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
noun(episode, fem, []).
noun(epoche, fem, []).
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
noun(erscheinung, fem, []).
noun(erwartung, fem, [dass, zu]).
noun(erzählung, fem, []).
noun(erziehung, fem, [mass]).
noun(etage, fem, []).
noun(etappe, fem, []).
noun(ethik, fem, [mass]).
noun(eule, fem, []).
noun(euphorie, fem, [mass]).
noun(evolution, fem, [mass, en]).
noun(ewigkeit, fem, [time, measure]).
noun(existenz, fem, [en, mass]).
noun(expedition, fem, []).
noun(explosion, fem, []).
noun(fabel, fem, []).
noun(fabrik, fem, []).
noun(fackel, fem, []).
noun(fähigkeit, fem, [zu]).
noun(fahne, fem, []).
noun(fähre, fem, []).
noun(fahrkarte, fem, []).
noun(fahrt, fem, [mass, en]).
noun(fairness, fem, [mass]).
noun(fakultät, fem, []).
noun(falle, fem, []).
noun(falte, fem, []).
noun(familie, fem, []).
noun(fantasie, fem, [mass, en]).
noun(farbe, fem, [mass, en]).
noun(farm, fem, []).
noun(faser, fem, []).
noun(fassade, fem, []).
noun(fassung, fem, []).
noun(faulheit, fem, [mass]).
noun(faust, fem, [umlaut_e]).
noun(feder, fem, []).
noun(fee, fem, []).
noun(feier, fem, []).
noun(feige, fem, []).
noun(feindschaft, fem, [mass, en]).
noun(ferne, fem, [mass, en]).
noun(ferse, fem, []).
noun(fessel, fem, []).
noun(feststellung, fem, [dass]).
noun(festung, fem, []).
noun(feuchtigkeit, fem, [mass]).
noun(feuerwehr, fem, []).
noun(fichte, fem, []).
noun(figur, fem, []).
noun(filiale, fem, []).
noun(finanzierung, fem, [mass, en]).
noun(finsternis, fem, [mass]).
noun(firma, fem, [foreign]).
noun(fläche, fem, []).
noun(flagge, fem, []).
noun(flamme, fem, []).
noun(flasche, fem, [measure]).
noun(flexibilität, fem, [mass]).
noun(fliege, fem, []).
noun(fliese, fem, []).
noun(flocke, fem, []).
noun(flöte, fem, []).
noun(flotte, fem, []).
noun(flucht, fem, [mass]).
noun(flüssigkeit, fem, [mass, en]).
noun(flut, fem, []).
noun(folge, fem, [dass]).
noun(folie, fem, []).
noun(folter, fem, [mass]).
noun(forderung, fem, [dass, zu]).
noun(förderung, fem, [mass, en]).
noun(forelle, fem, []).
noun(form, fem, [mass, en]).
noun(formel, fem, []).
noun(formulierung, fem, []).
noun(forschung, fem, [mass, en]).
noun(fortsetzung, fem, []).
noun(fotografie, fem, []).
noun(fracht, fem, [mass]).
noun(frage, fem, [wh]).
noun(fraktion, fem, []).
noun(frau, fem, [title]).
noun(freiheit, fem, [mass, en, zu]).
noun(freizeit, fem, [mass]).
noun(frequenz, fem, []).
noun(freude, fem, [mass, en, zu, dass]).
noun(freundin, fem, [role]).
noun(freundlichkeit, fem, [mass]).
noun(freundschaft, fem, [mass, en]).
noun(frische, fem, [mass]).
noun(frist, fem, []).
noun(frisur, fem, []).
noun(front, fem, []).
noun(frucht, fem, [umlaut_e]).
noun(fuge, fem, []).
noun(führung, fem, [mass, en]).
noun(fülle, fem, [mass]).
noun(funktion, fem, []).
noun(furcht, fem, [mass, zu, dass]).
noun(fürsorge, fem, [mass]).
noun(fusion, fem, []).
noun(gabe, fem, []).
noun(gabel, fem, []).
noun(galerie, fem, []).
noun(gans, fem, [umlaut_e]).
noun(garage, fem, []).
noun(garantie, fem, [mass, en, dass]).
noun(garderobe, fem, []).
noun(gardine, fem, []).
noun(gasse, fem, []).
noun(gastronomie, fem, [mass]).
noun(gaststätte, fem, []).
noun(gattin, fem, [role]).
noun(gattung, fem, []).
noun(gebühr, fem, []).
noun(geburt, fem, []).
noun(geduld, fem, [mass]).
noun(gefahr, fem, [mass, en, dass, zu]).
noun(gegend, fem, []).
noun(gegenwart, fem, [mass]).
noun(geige, fem, []).
noun(geisel, fem, []).
noun(gelegenheit, fem, [mass, en, zu]).
noun(geltung, fem, [mass]).
noun(gemeinde, fem, []).
noun(gemeinschaft, fem, [mass, en]).
noun(genauigkeit, fem, [mass]).
noun(genehmigung, fem, [zu, mass, en]).
noun(generation, fem, []).
noun(genossenschaft, fem, []).
noun(geografie, fem, [mass]).
noun(geographie, fem, [mass]).
noun(geometrie, fem, [mass]).
noun(gerechtigkeit, fem, [mass]).
noun(gerste, fem, [mass]).
noun(geschichte, fem, []).
noun(geschwindigkeit, fem, [mass, en]).
noun(gesellschaft, fem, [mass, en]).
noun(gestalt, fem, [mass, en]).
noun(geste, fem, []).
noun(gesundheit, fem, [mass]).
noun(gewalt, fem, [mass]).
noun(gewerkschaft, fem, []).
noun(gewissheit, fem, [mass, en, dass, wh]).
noun(gewohnheit, fem, [mass, en, zu]).
noun(gier, fem, [mass]).
noun(giraffe, fem, []).
noun(gitarre, fem, []).
noun(glatze, fem, []).
noun(gleichberechtigung, fem, [mass]).
noun(gleichheit, fem, [mass]).
noun(gleichung, fem, []).
noun(globalisierung, fem, [mass]).
noun(glocke, fem, []).
noun(glut, fem, [mass]).
noun(gmbh, fem, [s]).
noun(gnade, fem, [mass]).
noun(grafik, fem, []).
noun(grammatik, fem, [mass, en]).
noun(granate, fem, []).
noun(grenze, fem, []).
noun(grippe, fem, [mass, en]).
noun(größe, fem, [mass, en]).
noun(großmutter, fem, [umlaut, title]).
noun(grube, fem, []).
noun(gruft, fem, [umlaut_e]).
noun(grundlage, fem, []).
noun(gründung, fem, []).
noun(gruppe, fem, [measure]).
noun(gunst, fem, [mass]).
noun(gurke, fem, []).
noun(güte, fem, [mass]).
noun(gymnastik, fem, [mass]).
noun(haft, fem, [mass]).
noun(haftung, fem, [mass]).
noun(hälfte, fem, []).
noun(halle, fem, []).
noun(haltestelle, fem, []).
noun(haltung, fem, [mass, en]).
noun(hand, fem, [umlaut_e]).
noun(handlung, fem, []).
noun(handvoll, fem, [measure, singular]).
noun(hardware, fem, [mass]).
noun(harfe, fem, []).
noun(harmonie, fem, [mass, en]).
noun(härte, fem, [mass]).
noun(hast, fem, [mass]).
noun(haube, fem, []).
noun(hauptsache, fem, [dass]).
noun(hauptstadt, fem, [umlaut_e]).
noun(hausaufgabe, fem, []).
noun(hausfrau, fem, [role]).
noun(haut, fem, [mass, umlaut_e]).
noun(hebamme, fem, [role]).
noun(hecke, fem, []).
noun(hefe, fem, [mass]).
noun(heimat, fem, [mass]).
noun(heimkehr, fem, [mass]).
noun(heirat, fem, [mass]).
noun(heizung, fem, [en, mass]).
noun(hektik, fem, [mass]).
noun(henne, fem, []).
noun(herausforderung, fem, []).
noun(herberge, fem, []).
noun(herde, fem, [measure]).
noun(herkunft, fem, [mass, umlaut_e]).
noun(herrschaft, fem, [mass, en]).
noun(herstellung, fem, [mass]).
noun(hexe, fem, []).
noun(hierarchie, fem, []).
noun(hilfe, fem, [mass, en]).
noun(himbeere, fem, []).
noun(hinsicht, fem, []).
noun(hitze, fem, [mass]).
noun(hochschule, fem, []).
noun(hochzeit, fem, [mass, en]).
noun(hoffnung, fem, [mass, en, dass, zu]).
noun(höflichkeit, fem, [mass]).
noun(höhe, fem, [mass, en]).
noun(höhle, fem, []).
noun(hölle, fem, []).
noun(homepage, fem, [s]).
noun(hose, fem, []).
noun(hüfte, fem, []).
noun(hülle, fem, []).
noun(hürde, fem, []).
noun(hütte, fem, []).
noun(hygiene, fem, [mass]).
noun(hymne, fem, []).
noun(hypothek, fem, []).
noun(hypothese, fem, [dass]).
noun(idee, fem, [dass, zu]).
noun(identität, fem, [mass, en]).
noun(ideologie, fem, []).
noun(illusion, fem, [dass, zu]).
noun(illustration, fem, [mass, en]).
noun(immobilie, fem, []).
noun(industrie, fem, [mass, en]).
noun(infektion, fem, []).
noun(inflation, fem, [mass, en]).
noun(info, fem, [s]).
noun(informatik, fem, [mass]).
noun(information, fem, [mass, en, dass, wh]).
noun(infrastruktur, fem, []).
noun(initiative, fem, [mass, en]).
noun(innenstadt, fem, [umlaut_e]).
noun(innovation, fem, [mass, en]).
noun(insel, fem, []).
noun(insolvenz, fem, [mass, en]).
noun(inspiration, fem, [mass, en]).
noun(installation, fem, [mass, en]).
noun(instanz, fem, []).
noun(institution, fem, []).
noun(integration, fem, [mass]).
noun(intelligenz, fem, [mass]).
noun(intensität, fem, [mass]).
noun(interpretation, fem, [mass, en]).
noun(intrige, fem, []).
noun(invasion, fem, []).
noun(investition, fem, []).
noun(ironie, fem, [mass]).
noun(jacht, fem, []).
noun(jacke, fem, []).
noun(jagd, fem, [mass, en]).
noun(jahreszeit, fem, []).
noun(jeans, fem, [same]).
noun(jugend, fem, [mass]).
noun(jungfrau, fem, [role]).
noun(jury, fem, []).
noun(justiz, fem, [mass]).
noun(kabine, fem, []).
noun(kachel, fem, []).
noun(kälte, fem, [mass]).
noun(kamera, fem, []).
noun(kammer, fem, []).
noun(kampagne, fem, []).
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
noun(kappe, fem, []).
noun(kapsel, fem, []).
noun(karotte, fem, []).
noun(karriere, fem, [mass, en]).
noun(karte, fem, []).
noun(kartoffel, fem, []).
noun(kaserne, fem, []).
noun(kasse, fem, []).
noun(kassette, fem, []).
noun(kastanie, fem, []).
noun(katastrophe, fem, []).
noun(kategorie, fem, []).
noun(kathedrale, fem, []).
noun(katze, fem, []).
noun(kaution, fem, []).
noun(kehle, fem, []).
noun(kenntnis, fem, [mass, se]).
noun(kerze, fem, []).
noun(kette, fem, []).
noun(keule, fem, []).
noun(kiefer, fem, []).
noun(kindheit, fem, [mass]).
noun(kirche, fem, [mass, en]).
noun(kirsche, fem, []).
noun(kiste, fem, [measure]).
noun(kita, fem, []).
noun(klage, fem, []).
noun(klammer, fem, []).
noun(klappe, fem, []).
noun(klarheit, fem, [mass]).
noun(klasse, fem, []).
noun(klassik, fem, [mass]).
noun(klausel, fem, []).
noun(klausur, fem, []).
noun(kleidung, fem, [mass]).
noun(klinge, fem, []).
noun(klingel, fem, []).
noun(klinik, fem, []).
noun(klinke, fem, []).
noun(klippe, fem, []).
noun(kluft, fem, [umlaut_e]).
noun(klugheit, fem, [mass]).
noun(kneipe, fem, []).
noun(knolle, fem, []).
noun(knospe, fem, []).
noun(koalition, fem, []).
noun(köchin, fem, [role]).
noun(kohle, fem, [mass, en]).
noun(kollegin, fem, [title, role]).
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
noun(konferenz, fem, []).
noun(konfession, fem, []).
noun(konfrontation, fem, [mass, en]).
noun(königin, fem, [title, role]).
noun(konjunktur, fem, []).
noun(konkurrenz, fem, [mass, en]).
noun(konsequenz, fem, [mass, en, dass]).
noun(konstellation, fem, []).
noun(konstruktion, fem, []).
noun(kontrolle, fem, [mass, en]).
noun(konvention, fem, []).
noun(konzentration, fem, [mass, en]).
noun(konzeption, fem, []).
noun(kooperation, fem, [mass, en]).
noun(koordinate, fem, []).
noun(koordination, fem, [mass, en]).
noun(kopie, fem, []).
noun(korrektur, fem, []).
noun(korruption, fem, [mass]).
noun(kosmetik, fem, [mass]).
noun(kost, fem, [mass]).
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
noun(kreuzung, fem, []).
noun(kriminalität, fem, [mass]).
noun(krise, fem, []).
noun(kritik, fem, [mass, en, dass]).
noun(krone, fem, []).
noun(kröte, fem, []).
noun(krücke, fem, []).
noun(küche, fem, []).
noun(kugel, fem, []).
noun(kuh, fem, [umlaut_e]).
noun(kulisse, fem, []).
noun(kultur, fem, [mass, en]).
noun(kundgebung, fem, []).
noun(kündigung, fem, []).
noun(kundin, fem, [role]).
noun(kundschaft, fem, [mass]).
noun(kunst, fem, [mass, zu, umlaut_e]).
noun(kuppel, fem, []).
noun(kur, fem, []).
noun(kurve, fem, []).
noun(kürze, fem, [mass]).
noun(küste, fem, []).
noun(kutsche, fem, []).
noun(ladung, fem, [measure]).
noun(lady, fem, [title]).
noun(lage, fem, []).
noun(lampe, fem, []).
noun(landschaft, fem, [mass, en]).
noun(landung, fem, []).
noun(landwirtschaft, fem, [mass]).
noun(länge, fem, [mass, en]).
noun(langeweile, fem, [mass]).
noun(lanze, fem, []).
noun(last, fem, []).
noun(laterne, fem, []).
noun(laufbahn, fem, []).
noun(laune, fem, [mass, en]).
noun(laus, fem, [umlaut_e]).
noun(lava, fem, [mass]).
noun(lawine, fem, []).
noun(lebensqualität, fem, [mass]).
noun(leber, fem, []).
noun(leere, fem, [mass]).
noun(legende, fem, []).
noun(lehne, fem, []).
noun(lehre, fem, []).
noun(lehrerin, fem, [role]).
noun(leiche, fem, []).
noun(leidenschaft, fem, [mass, en]).
noun(leine, fem, []).
noun(leinwand, fem, [umlaut_e]).
noun(leiste, fem, []).
noun(leistung, fem, [mass, en]).
noun(leiter, fem, []).
noun(leitung, fem, []).
noun(lektion, fem, []).
noun(lektüre, fem, []).
noun(lerche, fem, []).
noun(lesung, fem, []).
noun(libelle, fem, []).
noun(liebe, fem, [mass]).
noun(lieferung, fem, []).
noun(liege, fem, []).
noun(liga, fem, [foreign]).
noun(limonade, fem, [mass, en]).
noun(limousine, fem, []).
noun(linde, fem, []).
noun(linguistik, fem, [mass]).
noun(linie, fem, []).
noun(linse, fem, []).
noun(lippe, fem, []).
noun(list, fem, [mass]).
noun(liste, fem, []).
noun(literatur, fem, [mass, en]).
noun(lizenz, fem, []).
noun(lobby, fem, []).
noun(locke, fem, []).
noun(loge, fem, []).
noun(logik, fem, [mass]).
noun(logistik, fem, [mass]).
noun(lok, fem, [s]).
noun(lokomotive, fem, []).
noun(lösung, fem, [mass, en]).
noun(lotterie, fem, []).
noun(loyalität, fem, [mass]).
noun(lücke, fem, []).
noun(luft, fem, [mass, umlaut_e]).
noun(lüge, fem, []).
noun(lunge, fem, []).
noun(lupe, fem, []).
noun(lust, fem, [mass, zu, umlaut_e]).
noun(lyrik, fem, [mass]).
noun(macht, fem, [mass, zu, umlaut_e]).
noun(madame, fem, [title, s]).
noun(magd, fem, [umlaut_e]).
noun(magie, fem, [mass]).
noun(mahlzeit, fem, []).
noun(mail, fem, [s]).
noun(malerei, fem, [mass]).
noun(mama, fem, [title]).
noun(mandel, fem, []).
noun(manipulation, fem, [mass, en]).
noun(mannschaft, fem, []).
noun(mappe, fem, []).
noun(margarine, fem, [mass]).
noun(marine, fem, []).
noun(mark, fem, [measure, same]).
noun(marke, fem, []).
noun(marmelade, fem, [mass, en]).
noun(maschine, fem, []).
noun(maske, fem, []).
noun(masse, fem, [measure, mass, en]).
noun(maßnahme, fem, []).
noun(materie, fem, [mass]).
noun(mathematik, fem, [mass]).
noun(matratze, fem, []).
noun(matte, fem, []).
noun(mauer, fem, []).
noun(maus, fem, [umlaut_e]).
noun(mechanik, fem, [mass]).
noun(medaille, fem, []).
noun(meditation, fem, [mass, en]).
noun(medizin, fem, [mass, en]).
noun(mehrheit, fem, []).
noun(mehrzahl, fem, []).
noun(meile, fem, [measure]).
noun(meinung, fem, [dass, mass, en]).
noun(meisterschaft, fem, []).
noun(meldung, fem, [dass]).
noun(melodie, fem, []).
noun(melone, fem, []).
noun(menge, fem, [measure]).
noun(mensa, fem, [foreign]).
noun(menschheit, fem, [mass]).
noun(menschlichkeit, fem, [mass]).
noun(messe, fem, []).
noun(metapher, fem, []).
noun(methode, fem, [zu]).
noun(metropole, fem, []).
noun(miene, fem, []).
noun(miete, fem, []).
noun(milch, fem, [mass]).
noun(milliarde, fem, [measure]).
noun(million, fem, [measure]).
noun(mimik, fem, [mass]).
noun(minderheit, fem, []).
noun(mine, fem, []).
noun(ministerin, fem, [title, role]).
noun(minute, fem, [time, measure]).
noun(mischung, fem, []).
noun(miss, fem, [title, singular]).
noun(mission, fem, []).
noun(mitarbeit, fem, [mass]).
noun(mitgliedschaft, fem, [mass, en]).
noun(mithilfe, fem, [mass]).
noun(mitte, fem, [time, mass, en]).
noun(mitteilung, fem, [dass, mass, en]).
noun(mitternacht, fem, [mass, time]).
noun(mobilität, fem, [mass]).
noun(mode, fem, [mass, en]).
noun(moderne, fem, [mass]).
noun(möglichkeit, fem, [dass, zu]).
noun(möhre, fem, []).
noun(monarchie, fem, []).
noun(moral, fem, [mass]).
noun(moschee, fem, []).
noun(motivation, fem, [mass, en]).
noun(motte, fem, []).
noun(möwe, fem, []).
noun(mücke, fem, []).
noun(müdigkeit, fem, [mass]).
noun(mühe, fem, [mass, en, zu]).
noun(mühle, fem, []).
noun(mündung, fem, []).
noun(munition, fem, [mass]).
noun(münze, fem, []).
noun(muschel, fem, []).
noun(musik, fem, [mass]).
noun(mutter, fem, [umlaut, title]).
noun(mütze, fem, []).
noun(nachbarschaft, fem, [mass]).
noun(nachfrage, fem, [mass, en]).
noun(nachhaltigkeit, fem, [mass]).
noun(nachhilfe, fem, [mass]).
noun(nachricht, fem, [mass, en, dass]).
noun(nachsicht, fem, [mass]).
noun(nacht, fem, [umlaut_e, time]).
noun(nadel, fem, []).
noun(nähe, fem, [mass]).
noun(nahrung, fem, [mass]).
noun(naht, fem, [umlaut_e]).
noun(narbe, fem, []).
noun(nase, fem, []).
noun(nässe, fem, [mass]).
noun(nation, fem, []).
noun(natur, fem, [mass]).
noun(neigung, fem, [zu]).
noun(nelke, fem, []).
noun(nervosität, fem, [mass]).
noun(neugier, fem, [mass]).
noun(neuigkeit, fem, [dass]).
noun(neutralität, fem, [mass]).
noun(nichte, fem, [title]).
noun(niederlage, fem, []).
noun(niederlassung, fem, []).
noun(niere, fem, []).
noun(nische, fem, []).
noun(nonne, fem, [role]).
noun(norm, fem, []).
noun(not, fem, [mass, umlaut_e]).
noun(note, fem, []).
noun(notiz, fem, []).
noun(notwendigkeit, fem, [zu, dass]).
noun(novelle, fem, []).
noun(nudel, fem, []).
noun(nummer, fem, [title]).
noun(nuss, fem, [umlaut_e]).
noun(nutzung, fem, [mass, en]).
noun(oase, fem, []).
noun(oberfläche, fem, []).
noun(obhut, fem, [mass]).
noun(offensive, fem, []).
noun(öffentlichkeit, fem, [mass]).
noun(ohnmacht, fem, [mass]).
noun(ohrfeige, fem, []).
noun(ökologie, fem, [mass]).
noun(ökonomie, fem, [mass]).
noun(olive, fem, []).
noun(olympiade, fem, []).
noun(oma, fem, [title]).
noun(oper, fem, []).
noun(operation, fem, []).
noun(opposition, fem, [mass]).
noun(optik, fem, [mass]).
noun(option, fem, [zu]).
noun(orange, fem, []).
noun(ordnung, fem, [mass, en]).
noun(organisation, fem, [mass, en]).
noun(orgel, fem, []).
noun(ortschaft, fem, []).
noun(packung, fem, [measure]).
noun(pädagogik, fem, [mass]).
noun(palette, fem, []).
noun(palme, fem, []).
noun(panik, fem, [mass]).
noun(panne, fem, []).
noun(parade, fem, []).
noun(parallele, fem, []).
noun(parole, fem, []).
noun(partei, fem, []).
noun(partie, fem, []).
noun(partnerschaft, fem, []).
noun(party, fem, []).
noun(passage, fem, []).
noun(pauschale, fem, []).
noun(pause, fem, [mass, en]).
noun(pension, fem, []).
noun(periode, fem, []).
noun(perle, fem, []).
noun(person, fem, []).
noun(persönlichkeit, fem, []).
noun(perspektive, fem, []).
noun(perücke, fem, []).
noun(pest, fem, [mass]).
noun(petition, fem, []).
noun(pfanne, fem, []).
noun(pfeife, fem, []).
noun(pflanze, fem, []).
noun(pflaume, fem, []).
noun(pflege, fem, [mass]).
noun(pflicht, fem, [mass, en, zu]).
noun(pforte, fem, []).
noun(pfote, fem, []).
noun(pfütze, fem, []).
noun(phantasie, fem, [mass, en]).
noun(phase, fem, []).
noun(philosophie, fem, [mass, en]).
noun(phrase, fem, []).
noun(physik, fem, [mass]).
noun(pille, fem, []).
noun(pistole, fem, []).
noun(pizza, fem, [mass, s, foreign]).
noun(plage, fem, []).
noun(planung, fem, [mass, en]).
noun(platte, fem, []).
noun(plattform, fem, []).
noun(pleite, fem, []).
noun(poesie, fem, [mass]).
noun(pointe, fem, []).
noun(politik, fem, [mass]).
noun(polizei, fem, [mass]).
noun(popularität, fem, [mass]).
noun(portion, fem, [measure]).
noun(position, fem, []).
noun(post, fem, [mass]).
noun(postkarte, fem, []).
noun(pracht, fem, [mass]).
noun(praline, fem, []).
noun(prämie, fem, []).
noun(präsentation, fem, []).
noun(präsenz, fem, [mass]).
noun(präsidentin, fem, [title, role]).
noun(praxis, fem, [foreign, mass, en]).
noun(präzision, fem, [mass]).
noun(predigt, fem, []).
noun(premiere, fem, []).
noun(presse, fem, [mass]).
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
noun(provinz, fem, []).
noun(provision, fem, []).
noun(prozedur, fem, []).
noun(prüfung, fem, []).
noun(psyche, fem, [mass]).
noun(psychologie, fem, [mass]).
noun(publikation, fem, []).
noun(pumpe, fem, []).
noun(pünktlichkeit, fem, [mass]).
noun(puppe, fem, []).
noun(pyramide, fem, []).
noun(qual, fem, [mass, en]).
noun(qualifikation, fem, [mass, en]).
noun(qualität, fem, [mass, en]).
noun(quelle, fem, []).
noun(quittung, fem, []).
noun(quote, fem, []).
noun(rache, fem, [mass]).
noun(rakete, fem, []).
noun(rampe, fem, []).
noun(rasse, fem, []).
noun(rate, fem, []).
noun(ratte, fem, []).
noun(raupe, fem, []).
noun(razzia, fem, [foreign]).
noun(reaktion, fem, []).
noun(realität, fem, [mass, en]).
noun(rebe, fem, []).
noun(rechenschaft, fem, [mass]).
noun(rechnung, fem, []).
noun(redaktion, fem, []).
noun(rede, fem, []).
noun(reflexion, fem, [mass, en]).
noun(reform, fem, []).
noun(regel, fem, [dass]).
noun(regelung, fem, [mass, en]).
noun(regie, fem, [mass]).
noun(regierung, fem, []).
noun(region, fem, []).
noun(reife, fem, [mass]).
noun(reihe, fem, [measure]).
noun(reihenfolge, fem, []).
noun(reinheit, fem, [mass]).
noun(reinigung, fem, [en, mass]).
noun(reise, fem, []).
noun(reklamation, fem, []).
noun(reklame, fem, [mass]).
noun(relation, fem, []).
noun(religion, fem, [mass, en]).
noun(rente, fem, []).
noun(reparatur, fem, []).
noun(reportage, fem, []).
noun(republik, fem, []).
noun(reserve, fem, [mass, en]).
noun(reservierung, fem, []).
noun(residenz, fem, []).
noun(resolution, fem, []).
noun(resonanz, fem, [mass]).
noun(ressource, fem, []).
noun(rettung, fem, [mass, en]).
noun(reue, fem, [mass]).
noun(revolution, fem, []).
noun(rezension, fem, []).
noun(rezeption, fem, []).
noun(rezession, fem, []).
noun(rhetorik, fem, [mass]).
noun(richtlinie, fem, []).
noun(richtung, fem, [title, mass, en]).
noun(rinde, fem, []).
noun(rinne, fem, []).
noun(rippe, fem, []).
noun(robbe, fem, []).
noun(röhre, fem, []).
noun(rolle, fem, []).
noun(romantik, fem, [mass]).
noun(rose, fem, []).
noun(rosine, fem, []).
noun(route, fem, []).
noun(routine, fem, [mass]).
noun(rübe, fem, []).
noun(rubrik, fem, []).
noun(rückfahrt, fem, []).
noun(rückgabe, fem, []).
noun(rückkehr, fem, [mass]).
noun(rückseite, fem, []).
noun(rücksicht, fem, [mass, en]).
noun(ruhe, fem, [mass]).
noun(ruine, fem, []).
noun(runde, fem, [measure]).
noun(rüstung, fem, [mass, en]).
noun('s-bahn', fem, []).
noun(saat, fem, []).
noun(sache, fem, []).
noun(sage, fem, []).
noun(säge, fem, []).
noun(sahne, fem, [mass]).
noun(saison, fem, [s, time]).
noun(saite, fem, []).
noun(salbe, fem, []).
noun(sammlung, fem, []).
noun(sandale, fem, []).
noun(sanktion, fem, []).
noun(satzung, fem, []).
noun(sau, fem, [umlaut_e]).
noun(sauberkeit, fem, [mass]).
noun(sauce, fem, [mass, en]).
noun(säule, fem, []).
noun(sauna, fem, []).
noun(säure, fem, [mass, en]).
noun(schachtel, fem, [measure]).
noun(schale, fem, [measure]).
noun(schallplatte, fem, []).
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
noun(schere, fem, []).
noun(scheune, fem, []).
noun(schicht, fem, [measure]).
noun(schiene, fem, []).
noun(schießerei, fem, []).
noun(schildkröte, fem, []).
noun(schlacht, fem, []).
noun(schlagzeile, fem, []).
noun(schlange, fem, []).
noun(schleife, fem, []).
noun(schleuse, fem, []).
noun(schlinge, fem, []).
noun(schlucht, fem, []).
noun(schnalle, fem, []).
noun(schnauze, fem, []).
noun(schnecke, fem, []).
noun(schnur, fem, [umlaut_e]).
noun(schokolade, fem, [mass, en]).
noun(schönheit, fem, [mass, en]).
noun(schranke, fem, []).
noun(schraube, fem, []).
noun(schrift, fem, []).
noun(schublade, fem, []).
noun(schuld, fem, [mass, en]).
noun(schule, fem, []).
noun(schulter, fem, []).
noun(schuppe, fem, []).
noun(schürze, fem, []).
noun(schüssel, fem, [measure]).
noun(schwäche, fem, [mass, en]).
noun(schwalbe, fem, []).
noun(schwangerschaft, fem, [mass, en]).
noun(schwelle, fem, []).
noun(schwere, fem, [mass]).
noun(schwester, fem, [title]).
noun(schwierigkeit, fem, [zu, dass]).
noun(seele, fem, []).
noun(sehenswürdigkeit, fem, []).
noun(sehne, fem, []).
noun(sehnsucht, fem, [mass, umlaut_e, zu]).
noun(seide, fem, [mass]).
noun(seife, fem, [mass, en]).
noun(seite, fem, []).
noun(sekretärin, fem, [role]).
noun(sekte, fem, []).
noun(sektion, fem, []).
noun(sekunde, fem, [time, measure]).
noun(semantik, fem, [mass]).
noun(semmel, fem, []).
noun(sendung, fem, []).
noun(sensation, fem, []).
noun(serie, fem, []).
noun(serviette, fem, []).
noun(sexualität, fem, [mass]).
noun(show, fem, [s]).
noun(sicherheit, fem, [mass, en, dass]).
noun(sicht, fem, [mass]).
noun(siedlung, fem, []).
noun(silbe, fem, []).
noun(sinfonie, fem, []).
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
noun(software, fem, [mass]).
noun(sohle, fem, []).
noun(solidarität, fem, [mass]).
noun(sonde, fem, []).
noun(sonne, fem, [mass, en]).
noun(sorge, fem, [mass, en, dass, zu]).
noun(sorgfalt, fem, [mass]).
noun(sorte, fem, [measure]).
noun(soße, fem, [mass, en]).
noun(souveränität, fem, [mass]).
noun(soziologie, fem, [mass]).
noun(spalte, fem, []).
noun(spanne, fem, []).
noun(spannung, fem, [mass, en]).
noun(sparkasse, fem, []).
noun(sparte, fem, []).
noun(speise, fem, []).
noun(speisekarte, fem, []).
noun(spekulation, fem, [mass, en]).
noun(spende, fem, []).
noun(sperre, fem, []).
noun(spezialität, fem, [mass, en]).
noun(sphäre, fem, []).
noun(spinne, fem, []).
noun(spirale, fem, []).
noun(spitze, fem, []).
noun(sprache, fem, [mass, en]).
noun(spritze, fem, []).
noun(spur, fem, []).
noun(stabilität, fem, [mass]).
noun(stadt, fem, [umlaut_e]).
noun(stange, fem, [measure]).
noun(stärke, fem, [mass, en]).
noun(station, fem, []).
noun(statistik, fem, []).
noun(stätte, fem, []).
noun(statue, fem, []).
noun(steigerung, fem, [mass, en]).
noun(stelle, fem, []).
noun(stellung, fem, [mass, en]).
noun(stellungnahme, fem, []).
noun(steuer, fem, []).
noun(stiftung, fem, []).
noun(stille, fem, [mass]).
noun(stimme, fem, []).
noun(stimmung, fem, [mass, en]).
noun(stirn, fem, []).
noun(störung, fem, [mass, en]).
noun(story, fem, []).
noun(strafe, fem, [mass, en]).
noun(straftat, fem, []).
noun(strahlung, fem, [mass]).
noun(straße, fem, []).
noun(straßenbahn, fem, []).
noun(strategie, fem, [zu]).
noun(strecke, fem, []).
noun(strenge, fem, [mass]).
noun(strophe, fem, []).
noun(struktur, fem, [mass, en]).
noun(stube, fem, []).
noun(studentin, fem, [role]).
noun(studie, fem, []).
noun(stufe, fem, []).
noun(stunde, fem, [time, measure]).
noun(stute, fem, []).
noun(stütze, fem, []).
noun(substanz, fem, [mass, en]).
noun(subvention, fem, []).
noun(suche, fem, []).
noun(sucht, fem, [mass, umlaut_e]).
noun(summe, fem, []).
noun(sünde, fem, [mass, en]).
noun(suppe, fem, [mass, en]).
noun(sympathie, fem, [mass, en]).
noun(synagoge, fem, []).
noun(syntax, fem, [mass]).
noun(synthese, fem, []).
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
noun(tasche, fem, []).
noun(tasse, fem, [measure]).
noun(tastatur, fem, []).
noun(taste, fem, []).
noun(tat, fem, []).
noun(tätigkeit, fem, [mass, en]).
noun(tatsache, fem, [dass]).
noun(taube, fem, []).
noun(taufe, fem, []).
noun(technik, fem, [mass, en]).
noun(technologie, fem, [mass, en]).
noun(teilnahme, fem, [mass]).
noun(temperatur, fem, []).
noun(tendenz, fem, [zu, dass]).
noun(terrasse, fem, []).
noun(theke, fem, []).
noun(theologie, fem, [mass]).
noun(theorie, fem, [mass, en, dass]).
noun(therapie, fem, []).
noun(these, fem, [dass]).
noun(tiefe, fem, [mass, en]).
noun(tinte, fem, [mass, en]).
noun(tochter, fem, [umlaut]).
noun(toilette, fem, []).
noun(toleranz, fem, [mass]).
noun(tomate, fem, []).
noun(tonne, fem, [measure]).
noun(torte, fem, [mass, en]).
noun(tour, fem, []).
noun(tournee, fem, []).
noun(tracht, fem, []).
noun(tradition, fem, [mass, en]).
noun(tragödie, fem, []).
noun(träne, fem, []).
noun(transaktion, fem, []).
noun(transparenz, fem, [mass]).
noun(traube, fem, []).
noun(trauer, fem, [mass]).
noun(trennung, fem, [mass, en]).
noun(treppe, fem, []).
noun(treue, fem, [mass]).
noun(tribüne, fem, []).
noun(trockenheit, fem, [mass]).
noun(trommel, fem, []).
noun(trompete, fem, []).
noun(truhe, fem, []).
noun(truppe, fem, []).
noun(tube, fem, [measure]).
noun(tugend, fem, []).
noun(tulpe, fem, []).
noun(tür, fem, []).
noun(tüte, fem, [measure]).
noun('u-bahn', fem, []).
noun(übelkeit, fem, [mass]).
noun(übergabe, fem, [mass]).
noun(überlegung, fem, [dass, wh, zu]).
noun(übernachtung, fem, []).
noun(übernahme, fem, []).
noun(überraschung, fem, [dass]).
noun(überschrift, fem, []).
noun(übersetzung, fem, []).
noun(übersicht, fem, []).
noun(überzeugung, fem, [mass, en, dass]).
noun(übung, fem, []).
noun(uhr, fem, [measure]).
noun(uhrzeit, fem, []).
noun(umfrage, fem, []).
noun(umgebung, fem, []).
noun(umleitung, fem, []).
noun(umwelt, fem, [mass]).
noun(unabhängigkeit, fem, [mass]).
noun(unfähigkeit, fem, [mass, zu]).
noun(ungeduld, fem, [mass]).
noun(uni, fem, []).
noun(uniform, fem, []).
noun(union, fem, []).
noun(universität, fem, []).
noun(unruhe, fem, [mass, en]).
noun(unschuld, fem, [mass]).
noun(unsicherheit, fem, [mass, en, wh]).
noun(unterhaltung, fem, [mass, en]).
noun(unterkunft, fem, [umlaut_e]).
noun(unterlage, fem, []).
noun(unterschrift, fem, []).
noun(unterstützung, fem, [mass, en]).
noun(untersuchung, fem, []).
noun(unzufriedenheit, fem, [mass]).
noun(urkunde, fem, []).
noun(urne, fem, []).
noun(ursache, fem, []).
noun(utopie, fem, []).
noun(variable, fem, []).
noun(variante, fem, []).
noun(vase, fem, []).
noun(vene, fem, []).
noun(verachtung, fem, [mass]).
noun(veränderung, fem, [mass, en]).
noun(veranstaltung, fem, []).
noun(verantwortung, fem, [mass, en, zu]).
noun(verbesserung, fem, [mass, en]).
noun(verbindung, fem, [mass, en]).
noun(vereinbarung, fem, [dass, zu, mass, en]).
noun(verfassung, fem, []).
noun(verfügung, fem, [mass, en]).
noun(vergangenheit, fem, [mass]).
noun(verhandlung, fem, []).
noun(verletzung, fem, [mass, en]).
noun(vermutung, fem, [dass]).
noun(vernunft, fem, [mass]).
noun(verordnung, fem, []).
noun(verpackung, fem, []).
noun(verpflegung, fem, [mass]).
noun(verpflichtung, fem, [zu]).
noun(versammlung, fem, []).
noun(versicherung, fem, []).
noun(version, fem, []).
noun(versorgung, fem, [mass]).
noun(verspätung, fem, [mass, en]).
noun(versuchung, fem, [mass, en, zu]).
noun(vertretung, fem, []).
noun(verwaltung, fem, []).
noun(verwandtschaft, fem, [mass]).
noun(verwendung, fem, [mass, en]).
noun(verwirrung, fem, [mass]).
noun(verzeihung, fem, [mass]).
noun(verzögerung, fem, [mass, en]).
noun(verzweiflung, fem, [mass]).
noun(vielfalt, fem, [mass]).
noun(vielzahl, fem, [measure, mass]).
noun(viertelstunde, fem, [time, measure]).
noun(villa, fem, [foreign]).
noun(violine, fem, []).
noun(vision, fem, []).
noun(vitrine, fem, []).
noun(vokabel, fem, []).
noun(voraussetzung, fem, [dass, mass, en]).
noun(vorbereitung, fem, [mass, en]).
noun(vorlage, fem, []).
noun(vorlesung, fem, []).
noun(vorschrift, fem, [dass, zu]).
noun(vorsicht, fem, [mass]).
noun(vorsorge, fem, [mass]).
noun(vorstadt, fem, [umlaut_e]).
noun(vorstellung, fem, [dass, zu, wh]).
noun(waage, fem, []).
noun(wache, fem, []).
noun(waffe, fem, []).
noun(waffel, fem, []).
noun(wahl, fem, [mass, en]).
noun(wahrheit, fem, [mass, en]).
noun(wahrscheinlichkeit, fem, [dass]).
noun(währung, fem, []).
noun(waise, fem, [role]).
noun(wand, fem, [umlaut_e]).
noun(wanderung, fem, []).
noun(wange, fem, []).
noun(wanne, fem, []).
noun(ware, fem, [mass, en]).
noun(wärme, fem, [mass]).
noun(warnung, fem, [dass, zu]).
noun(warze, fem, []).
noun(wäsche, fem, [mass]).
noun(watte, fem, [mass]).
noun(webseite, fem, []).
noun(website, fem, [s]).
noun(wehmut, fem, [mass]).
noun(weide, fem, []).
noun(weigerung, fem, [zu]).
noun(weile, fem, [time, measure, singular]).
noun(weise, fem, []).
noun(weisheit, fem, [en, mass]).
noun(weite, fem, [mass, en]).
noun(welle, fem, []).
noun(welt, fem, []).
noun(wende, fem, []).
noun(werbung, fem, [mass, en]).
noun(werft, fem, []).
noun(werkstatt, fem, [singular]).
noun(wespe, fem, []).
noun(weste, fem, []).
noun(wette, fem, []).
noun(wiedervereinigung, fem, [mass]).
noun(wiege, fem, []).
noun(wiese, fem, []).
noun(willkür, fem, [mass]).
noun(wimper, fem, []).
noun(windel, fem, []).
noun(wirklichkeit, fem, [mass, en]).
noun(wirkung, fem, [mass, en]).
noun(wirtschaft, fem, [mass, en]).
noun(wissenschaft, fem, [mass, en]).
noun(witwe, fem, [role]).
noun(woche, fem, [time, measure]).
noun(wohnung, fem, []).
noun(wolke, fem, []).
noun(wolle, fem, [mass]).
noun(wonne, fem, [mass]).
noun(wucht, fem, [mass]).
noun(wunde, fem, []).
noun(würde, fem, [mass, en]).
noun(wurst, fem, [mass, umlaut_e]).
noun(wurzel, fem, []).
noun(wüste, fem, []).
noun(wut, fem, [mass]).
noun(zahl, fem, [measure]).
noun(zahlung, fem, []).
noun(zange, fem, []).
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
noun(ziege, fem, []).
noun(zielgruppe, fem, []).
noun(ziffer, fem, []).
noun(zigarette, fem, []).
noun(zigarre, fem, []).
noun(zitrone, fem, []).
noun(zivilisation, fem, [en, mass]).
noun(zone, fem, []).
noun(zucht, fem, [mass]).
noun(zuflucht, fem, [mass]).
noun(zufriedenheit, fem, [mass]).
noun(zukunft, fem, [mass]).
noun(zulassung, fem, [mass, en]).
noun(zunahme, fem, [mass]).
noun(zuneigung, fem, [mass, en]).
noun(zunft, fem, [umlaut_e]).
noun(zunge, fem, []).
noun(zurückhaltung, fem, [mass]).
noun(zusage, fem, [dass, zu]).
noun(zusammenarbeit, fem, [mass]).
noun(zusammenkunft, fem, [umlaut_e]).
noun(zustimmung, fem, [mass]).
noun(zutat, fem, []).
noun(zuverlässigkeit, fem, [mass]).
noun(zuversicht, fem, [mass, dass]).
noun(zwiebel, fem, []).
