% Neuter nouns: noun(Stem, Gender, Marks).
% Model-labelled. The notation is explained in docs/german-words.md.

noun(abendessen, neut, [mass, same]).
noun(abenteuer, neut, []).
noun(abitur, neut, [mass, e]).
noun(abkommen, neut, []).
noun(abo, neut, []).
noun(abonnement, neut, [s]).
noun(abteil, neut, []).
noun(abzeichen, neut, []).
noun(adjektiv, neut, []).
noun(album, neut, [foreign]).
noun(all, neut, [mass]).
noun(alphabet, neut, []).
noun(alter, neut, [same, mass]).
noun(altertum, neut, [er]).
noun(aluminium, neut, [mass]).
noun(ambiente, neut, [singular]).
noun(amt, neut, [er]).
noun(angebot, neut, [zu]).
noun(anliegen, neut, [zu]).
noun(ansehen, neut, [mass]).
noun(anzeichen, neut, [dass]).
noun(apartment, neut, [s]).
noun(appartement, neut, [s]).
noun(aquarium, neut, []).
noun(arabisch, neut, [uninflected, mass]).
noun(archiv, neut, []).
noun(areal, neut, []).
noun(argument, neut, [dass]).
noun(aroma, neut, [mass, foreign, s]).
noun(asyl, neut, [mass, e]).
noun(atelier, neut, [s]).
noun(atom, neut, []).
noun(attentat, neut, []).
noun(attribut, neut, []).
noun(auditorium, neut, []).
noun(aufsehen, neut, [mass]).
noun(auge, neut, [en]).
noun(ausland, neut, [mass]).
noun(ausmaß, neut, []).
noun(aussehen, neut, [mass]).
noun(auto, neut, []).
noun(baby, neut, []).
noun(bad, neut, [er]).
noun(ballett, neut, []).
noun(band, neut, [er]).
noun(banner, neut, []).
noun(bargeld, neut, [mass]).
noun(bauwerk, neut, []).
noun(becken, neut, []).
noun(bedürfnis, neut, [zu]).
noun(beet, neut, []).
noun(begräbnis, neut, []).
noun(beil, neut, []).
noun(bein, neut, []).
noun(beispiel, neut, []).
noun(bekenntnis, neut, []).
noun(benehmen, neut, [mass]).
noun(benzin, neut, [mass]).
noun(besteck, neut, []).
noun(bestreben, neut, [zu, singular]).
noun(bett, neut, [en]).
noun(bewusstsein, neut, [mass, dass, zu]).
noun(bier, neut, [mass, e]).
noun(biest, neut, [er]).
noun(bild, neut, [er]).
noun(biotop, neut, []).
noun(bistro, neut, []).
noun(bistum, neut, [er]).
noun(blatt, neut, [measure, er]).
noun(blau, neut, [mass]).
noun(blech, neut, [e, mass]).
noun(blei, neut, [mass]).
noun(blut, neut, [mass]).
noun(bonbon, neut, [s]).
noun(boot, neut, []).
noun(brett, neut, [er]).
noun(brot, neut, [mass, e]).
noun(brötchen, neut, []).
noun(buch, neut, [er]).
noun(budget, neut, [s]).
noun(büfett, neut, [s]).
noun(buffet, neut, [s]).
noun(bündel, neut, [measure]).
noun(bundesland, neut, [er]).
noun(bündnis, neut, []).
noun(büro, neut, []).
noun(bußgeld, neut, [er]).
noun(byte, neut, [measure, s, same]).
noun(café, neut, []).
noun(camp, neut, [s]).
noun(casino, neut, []).
noun(chaos, neut, [uninflected, mass]).
noun(chinesisch, neut, [uninflected, mass]).
noun(christentum, neut, [mass]).
noun(comeback, neut, [s]).
noun(cover, neut, []).
noun(dach, neut, [er]).
noun(darlehen, neut, []).
noun(dasein, neut, [mass]).
noun(datum, neut, [foreign]).
noun(debüt, neut, [s]).
noun(deck, neut, [s]).
noun(defizit, neut, []).
noun(delikt, neut, []).
noun(denkmal, neut, [er]).
noun(depot, neut, [s]).
noun(design, neut, [mass, s]).
noun(dessert, neut, [s]).
noun(detail, neut, [s]).
noun(deutsch, neut, [uninflected, mass]).
noun(diagramm, neut, []).
noun(diktat, neut, []).
noun(dilemma, neut, []).
noun(ding, neut, []).
noun(diplom, neut, []).
noun(direktorium, neut, []).
noun(display, neut, [s]).
noun(dogma, neut, [foreign]).
noun(dokument, neut, []).
noun(doping, neut, [mass]).
noun(dorf, neut, [er]).
noun(drama, neut, [foreign]).
noun(dreieck, neut, []).
noun(drittel, neut, [measure]).
noun(duell, neut, []).
noun(duett, neut, []).
noun(duo, neut, []).
noun(dutzend, neut, [measure, same, e]).
noun(echo, neut, []).
noun(ehepaar, neut, []).
noun(ei, neut, [er]).
noun(eigentum, neut, [mass]).
noun(einhorn, neut, [er]).
noun(einkommen, neut, []).
noun(einverständnis, neut, [mass]).
noun(eis, neut, [mass]).
noun(eisen, neut, [mass]).
noun(eishockey, neut, [mass]).
noun(element, neut, []).
noun(elend, neut, [mass]).
noun(embargo, neut, []).
noun(ende, neut, [en, time]).
noun(engagement, neut, [s, mass]).
noun(englisch, neut, [uninflected, mass]).
noun(ensemble, neut, [s]).
noun(entsetzen, neut, [mass]).
noun(erbe, neut, [singular]).
noun(erdbeben, neut, []).
noun(erdgas, neut, [mass]).
noun(erdöl, neut, [mass]).
noun(ereignis, neut, []).
noun(erfordernis, neut, []).
noun(ergebnis, neut, [dass]).
noun(erlebnis, neut, []).
noun(erstaunen, neut, [mass]).
noun(erzeugnis, neut, []).
noun(essen, neut, [mass, same]).
noun(etikett, neut, [en]).
noun(event, neut, [s]).
noun(examen, neut, []).
noun(exemplar, neut, []).
noun(exil, neut, []).
noun(experiment, neut, []).
noun(fach, neut, [er]).
noun(fahrrad, neut, [er]).
noun(fahrzeug, neut, []).
noun(faktum, neut, [foreign]).
noun(fass, neut, [measure, er]).
noun(fax, neut, []).
noun(fazit, neut, [s]).
noun(feedback, neut, [s, mass]).
noun(feld, neut, [er]).
noun(fell, neut, []).
noun(fenster, neut, []).
noun(ferkel, neut, []).
noun(fernsehen, neut, [mass]).
noun(fest, neut, []).
noun(festival, neut, [s]).
noun(fett, neut, [e, mass]).
noun(feuer, neut, [mass, same]).
noun(feuerwerk, neut, []).
noun(feuerzeug, neut, []).
noun(fieber, neut, [mass]).
noun(finale, neut, []).
noun(fleisch, neut, [mass]).
noun(floß, neut, [umlaut_e]).
noun(flugzeug, neut, []).
noun(fohlen, neut, []).
noun(format, neut, []).
noun(formular, neut, []).
noun(forum, neut, [foreign]).
noun(foto, neut, []).
noun(foul, neut, [s]).
noun(fragment, neut, []).
noun(französisch, neut, [uninflected, mass]).
noun(fräulein, neut, [title]).
noun(frühjahr, neut, [time]).
noun(frühstück, neut, [mass, e]).
noun(fundament, neut, []).
noun(fünftel, neut, [measure]).
noun(fürstentum, neut, [er]).
noun(futter, neut, [mass]).
noun(gas, neut, [e, mass]).
noun(gebäck, neut, [mass]).
noun(gebäude, neut, []).
noun(gebet, neut, []).
noun(gebiet, neut, []).
noun(gebilde, neut, []).
noun(gebirge, neut, []).
noun(gebiss, neut, []).
noun(gebot, neut, []).
noun(gebüsch, neut, []).
noun(gedächtnis, neut, []).
noun(gedicht, neut, []).
noun(gedränge, neut, [mass]).
noun(gefälle, neut, []).
noun(gefängnis, neut, []).
noun(gefäß, neut, []).
noun(gefecht, neut, []).
noun(geflügel, neut, [mass]).
noun(gefühl, neut, [mass, e, dass, zu]).
noun(gegenteil, neut, []).
noun(gegenüber, neut, []).
noun(gehalt, neut, [er]).
noun(gehäuse, neut, []).
noun(gehege, neut, []).
noun(geheimnis, neut, []).
noun(gehirn, neut, []).
noun(gehör, neut, [mass]).
noun(gelächter, neut, [mass]).
noun(gelände, neut, []).
noun(geländer, neut, []).
noun(gelb, neut, [mass]).
noun(geld, neut, [mass, er]).
noun(gelenk, neut, []).
noun(gemälde, neut, []).
noun(gemüse, neut, [same, mass]).
noun(gemüt, neut, [er]).
noun(gen, neut, []).
noun(genie, neut, [s]).
noun(genre, neut, [s]).
noun(gepäck, neut, [mass]).
noun(gerät, neut, []).
noun(geräusch, neut, []).
noun(gerede, neut, [mass]).
noun(gericht, neut, []).
noun(gerücht, neut, [dass]).
noun(gerüst, neut, []).
noun(geschäft, neut, []).
noun(geschäftsjahr, neut, [time]).
noun(geschehen, neut, [mass]).
noun(geschenk, neut, []).
noun(geschick, neut, []).
noun(geschirr, neut, [mass]).
noun(geschlecht, neut, [er]).
noun(geschöpf, neut, []).
noun(geschoss, neut, []).
noun(geschrei, neut, [mass]).
noun(gesetz, neut, []).
noun(gesicht, neut, [er]).
noun(gespenst, neut, [er]).
noun(gespräch, neut, []).
noun(geständnis, neut, [dass]).
noun(gestein, neut, []).
noun(gestell, neut, []).
noun(gesuch, neut, []).
noun(getränk, neut, []).
noun(getreide, neut, [mass]).
noun(getriebe, neut, []).
noun(gewächs, neut, []).
noun(gewand, neut, [er]).
noun(gewässer, neut, []).
noun(gewebe, neut, []).
noun(gewehr, neut, []).
noun(gewerbe, neut, []).
noun(gewicht, neut, [mass, e]).
noun(gewissen, neut, []).
noun(gewitter, neut, []).
noun(gewölbe, neut, []).
noun(gewürz, neut, []).
noun(ghetto, neut, []).
noun(gift, neut, [mass, e]).
noun(gitter, neut, []).
noun(glas, neut, [mass, measure, er]).
noun(gleichgewicht, neut, []).
noun(gleichnis, neut, []).
noun(gleis, neut, []).
noun(glied, neut, [er]).
noun(glück, neut, [mass]).
noun(gold, neut, [mass]).
noun(golf, neut, [mass]).
noun(grab, neut, [er]).
noun(gramm, neut, [measure, same]).
noun(gras, neut, [mass, er]).
noun(grau, neut, [mass]).
noun(gremium, neut, []).
noun(griechisch, neut, [uninflected, mass]).
noun(grün, neut, [mass]).
noun(grundstück, neut, []).
noun(gut, neut, [er]).
noun(gutachten, neut, []).
noun(guthaben, neut, []).
noun(gymnasium, neut, []).
noun(haar, neut, [mass, e]).
noun(halbjahr, neut, [time]).
noun(handtuch, neut, [er]).
noun(handwerk, neut, []).
noun(handy, neut, []).
noun(haupt, neut, [er]).
noun(haus, neut, [er]).
noun(heer, neut, []).
noun(heft, neut, []).
noun(heil, neut, [mass]).
noun(heiligtum, neut, [er]).
noun(heim, neut, []).
noun(heimweh, neut, [mass]).
noun(hemd, neut, [en]).
noun(herz, neut, [mixed]).
noun(herzogtum, neut, [er]).
noun(heu, neut, [mass]).
noun(highlight, neut, [s]).
noun(hindernis, neut, []).
noun(hirn, neut, []).
noun(hobby, neut, []).
noun(hoch, neut, [s]).
noun(hockey, neut, [mass]).
noun(holz, neut, [mass, er]).
noun(honorar, neut, []).
noun(hormon, neut, []).
noun(horn, neut, [er]).
noun(hospital, neut, [er]).
noun(hotel, neut, [s]).
noun(huhn, neut, [er]).
noun(hündchen, neut, []).
noun(ideal, neut, []).
noun(idol, neut, []).
noun(image, neut, [s]).
noun(imperium, neut, []).
noun(individuum, neut, [foreign]).
noun(indiz, neut, [ien, dass]).
noun(inland, neut, [mass]).
noun(insekt, neut, [en]).
noun(inserat, neut, []).
noun(institut, neut, []).
noun(instrument, neut, []).
noun(interesse, neut, [mass, en, zu]).
noun(internet, neut, [mass]).
noun(interview, neut, [s]).
noun(inventar, neut, []).
noun(italienisch, neut, [uninflected, mass]).
noun(jahr, neut, [time, measure]).
noun(jahrhundert, neut, [time, measure]).
noun(jahrtausend, neut, [time, measure]).
noun(jahrzehnt, neut, [time, measure]).
noun(japanisch, neut, [uninflected, mass]).
noun(jenseits, neut, [uninflected, mass]).
noun(journal, neut, []).
noun(jubiläum, neut, [foreign]).
noun(judentum, neut, [mass]).
noun(juwel, neut, [en]).
noun(kabarett, neut, [s]).
noun(kabel, neut, []).
noun(kabinett, neut, []).
noun(kalb, neut, [er]).
noun(kamel, neut, []).
noun(kaninchen, neut, []).
noun(kapital, neut, [mass]).
noun(kapitel, neut, []).
noun(karussell, neut, [s]).
noun(kennzeichen, neut, []).
noun(kilo, neut, [measure, s, same]).
noun(kilogramm, neut, [measure, same]).
noun(kind, neut, [er]).
noun(kinn, neut, []).
noun(kino, neut, []).
noun(kissen, neut, []).
noun(klavier, neut, []).
noun(kleid, neut, [er]).
noun(klima, neut, [mass, s]).
noun(klischee, neut, [s]).
noun(klo, neut, []).
noun(kloster, neut, [umlaut]).
noun(knie, neut, [same]).
noun('know-how', neut, [mass]).
noun(kollegium, neut, []).
noun(kollektiv, neut, []).
noun(koma, neut, []).
noun(komitee, neut, [s]).
noun(komma, neut, []).
noun(kommando, neut, []).
noun(kompliment, neut, []).
noun(konsortium, neut, []).
noun(konsulat, neut, []).
noun(kontingent, neut, []).
noun(konto, neut, [foreign]).
noun(konzept, neut, []).
noun(konzert, neut, []).
noun(konzil, neut, []).
noun(korn, neut, [mass, er]).
noun(kostüm, neut, []).
noun(kotelett, neut, [s]).
noun(kraftwerk, neut, []).
noun(krankenhaus, neut, [er]).
noun(kraut, neut, [mass, er]).
noun(kreuz, neut, []).
noun(kriterium, neut, []).
noun(krokodil, neut, []).
noun(küken, neut, []).
noun(kunstwerk, neut, []).
noun(kupfer, neut, [mass]).
noun(kuratorium, neut, []).
noun(label, neut, [s]).
noun(labor, neut, [s, e]).
noun(lager, neut, []).
noun(laken, neut, []).
noun(lamm, neut, [er]).
noun(land, neut, [er]).
noun(laster, neut, []).
noun(latein, neut, [mass]).
noun(laub, neut, [mass]).
noun(laufwerk, neut, []).
noun(leben, neut, [mass, same]).
noun(lebensmittel, neut, []).
noun(lebewesen, neut, []).
noun(leck, neut, [s]).
noun(leder, neut, [mass]).
noun(leid, neut, [mass]).
noun(leinen, neut, [mass]).
noun(lexikon, neut, [a]).
noun(licht, neut, [mass, er]).
noun(lid, neut, [er]).
noun(lied, neut, [er]).
noun(limit, neut, [s]).
noun(lineal, neut, []).
noun(lob, neut, [mass, e]).
noun(loch, neut, [er]).
noun(logo, neut, []).
noun(lokal, neut, []).
noun(los, neut, []).
noun(mädchen, neut, []).
noun(magazin, neut, []).
noun(mahl, neut, []).
noun(mal, neut, [time, measure]).
noun(management, neut, [s, mass]).
noun(mandat, neut, []).
noun(manöver, neut, []).
noun(manuskript, neut, []).
noun(märchen, neut, []).
noun(marketing, neut, [mass]).
noun(maß, neut, [measure]).
noun(massaker, neut, []).
noun(match, neut, [s]).
noun(material, neut, [mass, ien]).
noun(maul, neut, [er]).
noun(maximum, neut, [a]).
noun(medikament, neut, []).
noun(medium, neut, []).
noun(meer, neut, []).
noun(meeting, neut, [s]).
noun(megawatt, neut, [measure, same]).
noun(mehl, neut, [mass]).
noun(menü, neut, [s]).
noun(merkmal, neut, []).
noun(messer, neut, []).
noun(metall, neut, [mass, e]).
noun(mikrofon, neut, []).
noun(mikroskop, neut, []).
noun(milieu, neut, [s]).
noun(militär, neut, [mass, s]).
noun(mineral, neut, [ien]).
noun(mineralwasser, neut, [mass]).
noun(minimum, neut, [a]).
noun(ministerium, neut, []).
noun(minus, neut, [singular, uninflected]).
noun(misstrauen, neut, [mass]).
noun(missverständnis, neut, []).
noun(mitgefühl, neut, [mass]).
noun(mitglied, neut, [role, er]).
noun(mitleid, neut, [mass]).
noun(mittagessen, neut, [mass, same]).
noun(mittel, neut, []).
noun(mittelalter, neut, [mass]).
noun(möbel, neut, []).
noun(modell, neut, []).
noun(modul, neut, []).
noun(molekül, neut, []).
noun(monopol, neut, []).
noun(monster, neut, []).
noun(monument, neut, []).
noun(moor, neut, []).
noun(moos, neut, [e, mass]).
noun(mosaik, neut, []).
noun(motel, neut, [s]).
noun(motiv, neut, []).
noun(motorrad, neut, [er]).
noun(motto, neut, []).
noun(museum, neut, [foreign]).
noun(musical, neut, [s]).
noun(müsli, neut, [s, mass]).
noun(muster, neut, []).
noun(nachspiel, neut, []).
noun(nest, neut, [er]).
noun(netz, neut, []).
noun(netzwerk, neut, []).
noun(neujahr, neut, [time, mass]).
noun(niveau, neut, [s]).
noun(nomen, neut, []).
noun(notebook, neut, [s]).
noun(objekt, neut, []).
noun(obst, neut, [mass]).
noun(ohr, neut, [en]).
noun(öl, neut, [e, mass]).
noun(opfer, neut, [role]).
noun(orchester, neut, []).
noun(organ, neut, []).
noun(original, neut, []).
noun(ostern, neut, [time, same, mass]).
noun(outfit, neut, [s]).
noun(ozon, neut, [mass]).
noun(paar, neut, [measure, same, e]).
noun(päckchen, neut, [measure]).
noun(paket, neut, [measure]).
noun(papier, neut, [mass, e]).
noun(paradies, neut, []).
noun(paradigma, neut, [foreign]).
noun(parfüm, neut, [mass, s, e]).
noun(parkett, neut, []).
noun(parlament, neut, []).
noun(passwort, neut, [er]).
noun(patent, neut, []).
noun(pech, neut, [mass]).
noun(pedal, neut, []).
noun(personal, neut, [mass]).
noun(pferd, neut, []).
noun(pfingsten, neut, [time, same, mass]).
noun(pflaster, neut, []).
noun(pfund, neut, [measure, same, e]).
noun(phänomen, neut, [dass]).
noun(picknick, neut, [s]).
noun(pils, neut, [mass, same]).
noun(plädoyer, neut, [s]).
noun(plakat, neut, []).
noun(plastik, neut, [mass]).
noun(plenum, neut, [foreign]).
noun(plus, neut, [singular, uninflected]).
noun(podium, neut, []).
noun(polnisch, neut, [uninflected, mass]).
noun(polster, neut, []).
noun(pony, neut, []).
noun(portal, neut, []).
noun(porto, neut, [mass]).
noun(porträt, neut, [s]).
noun(porzellan, neut, [mass]).
noun(poster, neut, []).
noun(potential, neut, [mass, e]).
noun(potenzial, neut, [mass, e]).
noun(prädikat, neut, []).
noun(praktikum, neut, [a]).
noun(präparat, neut, []).
noun(präsidium, neut, []).
noun(prestige, neut, [mass]).
noun(prinzip, neut, [ien, dass]).
noun(privileg, neut, [ien, zu]).
noun(problem, neut, [dass]).
noun(produkt, neut, []).
noun(profil, neut, []).
noun(programm, neut, []).
noun(projekt, neut, []).
noun(promille, neut, [measure]).
noun(pronomen, neut, []).
noun(protein, neut, []).
noun(protokoll, neut, []).
noun(prozent, neut, [measure, same, e]).
noun(publikum, neut, [mass]).
noun(pult, neut, []).
noun(pulver, neut, [mass, same]).
noun(puzzle, neut, [s]).
noun(quadrat, neut, []).
noun(quartal, neut, [time]).
noun(quartett, neut, []).
noun(quartier, neut, []).
noun(quiz, neut, [singular]).
noun(rad, neut, [er]).
noun(radio, neut, [mass, s]).
noun(rathaus, neut, [er]).
noun(rätsel, neut, []).
noun(recht, neut, [mass, e, zu]).
noun(recycling, neut, [mass]).
noun(referat, neut, []).
noun(referendum, neut, [foreign]).
noun(regal, neut, []).
noun(regime, neut, [s, same]).
noun(regiment, neut, [er]).
noun(register, neut, []).
noun(reh, neut, []).
noun(reich, neut, []).
noun(relief, neut, [s]).
noun(rennen, neut, []).
noun(reptil, neut, [ien]).
noun(reservat, neut, []).
noun(ressort, neut, [s]).
noun(restaurant, neut, [s]).
noun(resultat, neut, [dass]).
noun(revier, neut, []).
noun(rezept, neut, []).
noun(rind, neut, [er]).
noun(risiko, neut, [mass, foreign, dass, zu]).
noun(ritual, neut, []).
noun(rohr, neut, []).
noun(ross, neut, []).
noun(rot, neut, [mass]).
noun(rudel, neut, [measure]).
noun(ruder, neut, []).
noun(russisch, neut, [uninflected, mass]).
noun(sakko, neut, []).
noun(salz, neut, [mass, e]).
noun(sandwich, neut, [s]).
noun(saxofon, neut, []).
noun(schach, neut, [mass]).
noun(schaf, neut, []).
noun(schaufenster, neut, []).
noun(schauspiel, neut, []).
noun(schema, neut, [s, foreign]).
noun(schicksal, neut, [mass, e]).
noun(schiff, neut, []).
noun(schild, neut, [er]).
noun(schilf, neut, [mass]).
noun(schlagzeug, neut, []).
noun(schloss, neut, [er]).
noun(schnäppchen, neut, []).
noun(schnitzel, neut, []).
noun(schreiben, neut, []).
noun(schuljahr, neut, [time]).
noun(schwarz, neut, [mass]).
noun(schweigen, neut, [mass]).
noun(schwein, neut, []).
noun(schwert, neut, [er]).
noun(segel, neut, []).
noun(segment, neut, []).
noun(seil, neut, []).
noun(sekretariat, neut, []).
noun(selbstbewusstsein, neut, [mass]).
noun(semester, neut, [time, measure]).
noun(seminar, neut, []).
noun(shirt, neut, [s]).
noun(sieb, neut, []).
noun(siegel, neut, []).
noun(signal, neut, [dass]).
noun(silber, neut, [mass]).
noun(silvester, neut, [time, same, mass]).
noun(skelett, neut, []).
noun(smartphone, neut, [s]).
noun(sofa, neut, []).
noun(solo, neut, []).
noun(sortiment, neut, []).
noun(souvenir, neut, [s]).
noun(spanisch, neut, [uninflected, mass]).
noun(spektakel, neut, []).
noun(spektrum, neut, [foreign]).
noun(spiel, neut, []).
noun(spielzeug, neut, [mass, e]).
noun(spital, neut, [er]).
noun(sprichwort, neut, [er]).
noun(stadion, neut, [foreign]).
noun(stadium, neut, []).
noun(statement, neut, [s]).
noun(statut, neut, [en]).
noun(steak, neut, [mass, s]).
noun(steuer, neut, []).
noun(stichwort, neut, []).
noun(stipendium, neut, []).
noun(stockwerk, neut, []).
noun(stroh, neut, [mass]).
noun(stück, neut, [measure, same, e]).
noun(studienjahr, neut, [time]).
noun(studio, neut, []).
noun(studium, neut, []).
noun(subjekt, neut, []).
noun(substantiv, neut, []).
noun(symbol, neut, []).
noun(symposium, neut, []).
noun(symptom, neut, []).
noun(syndrom, neut, []).
noun(system, neut, []).
noun(szenario, neut, []).
noun('t-shirt', neut, [s]).
noun(tablet, neut, [s]).
noun(tablett, neut, [s]).
noun(tagebuch, neut, [er]).
noun(tal, neut, [er]).
noun(talent, neut, [mass, e, zu]).
noun(taschentuch, neut, [er]).
noun(taxi, neut, []).
noun(team, neut, [s]).
noun(teil, neut, []).
noun(teilchen, neut, []).
noun(telefon, neut, []).
noun(telefonat, neut, []).
noun(telegramm, neut, []).
noun(tempo, neut, [mass, s]).
noun(tennis, neut, [mass]).
noun(terminal, neut, [s]).
noun(terrain, neut, [s]).
noun(territorium, neut, []).
noun(testament, neut, []).
noun(theater, neut, [mass, same]).
noun(thema, neut, [foreign]).
noun(thermometer, neut, []).
noun(ticket, neut, [s]).
noun(tief, neut, [s]).
noun(tier, neut, []).
noun(tool, neut, [s]).
noun(tor, neut, []).
noun(training, neut, [mass, s]).
noun(treffen, neut, []).
noun(trikot, neut, [s]).
noun(trio, neut, []).
noun(tuch, neut, [er]).
noun(türkisch, neut, [uninflected, mass]).
noun(turnier, neut, []).
noun(übel, neut, []).
noun(ufer, neut, []).
noun(ultimatum, neut, [foreign]).
noun(umfeld, neut, [mass]).
noun(umland, neut, [mass]).
noun(unbehagen, neut, [mass]).
noun(ungeheuer, neut, []).
noun(unglück, neut, [mass, e]).
noun(unheil, neut, [mass]).
noun(universum, neut, [foreign]).
noun(unkraut, neut, [mass]).
noun(unrecht, neut, [mass]).
noun(unternehmen, neut, []).
noun(unwetter, neut, []).
noun(update, neut, [s]).
noun(uran, neut, [mass]).
noun(urteil, neut, [dass]).
noun(veilchen, neut, []).
noun(ventil, neut, []).
noun(verb, neut, [en]).
noun(verbot, neut, [zu]).
noun(verbrechen, neut, []).
noun(verdienst, neut, []).
noun(verfahren, neut, []).
noun(vergehen, neut, []).
noun(vergnügen, neut, [mass, same, zu]).
noun(verhalten, neut, [mass]).
noun(verhältnis, neut, []).
noun(verhör, neut, []).
noun(verlangen, neut, [zu, mass]).
noun(vermögen, neut, [mass, same]).
noun(versehen, neut, []).
noun(versprechen, neut, [zu, dass]).
noun(verständnis, neut, [dass, mass]).
noun(versteck, neut, []).
noun(vertrauen, neut, [dass, mass]).
noun(verzeichnis, neut, []).
noun(video, neut, []).
noun(vieh, neut, [mass]).
noun(viereck, neut, []).
noun(viertel, neut, [measure]).
noun(virus, neut, [foreign]).
noun(visum, neut, [a, foreign]).
noun(vitamin, neut, []).
noun(volk, neut, [er]).
noun(volt, neut, [measure, same]).
noun(volumen, neut, []).
noun(vorbild, neut, [role, er]).
noun(vorfeld, neut, [er, mass]).
noun(vorhaben, neut, [zu]).
noun(vorjahr, neut, [time]).
noun(vorkommen, neut, []).
noun(vorurteil, neut, [dass]).
noun(votum, neut, [foreign]).
noun(wachs, neut, [mass]).
noun(wachstum, neut, [mass]).
noun(wappen, neut, []).
noun(wasser, neut, [mass]).
noun(watt, neut, [measure, same]).
noun(web, neut, [mass]).
noun(weib, neut, [er]).
noun(weihnachten, neut, [time, same, mass]).
noun(weiß, neut, [uninflected, mass]).
noun(weltall, neut, [mass]).
noun(werk, neut, []).
noun(werkzeug, neut, [mass, e]).
noun(wesen, neut, []).
noun(wetter, neut, [mass]).
noun(wild, neut, [mass]).
noun(wirtshaus, neut, [er]).
noun(wissen, neut, [dass, wh, mass]).
noun(wochenende, neut, [en, time]).
noun(wohl, neut, [mass]).
noun(wohlbefinden, neut, [mass]).
noun(wohnzimmer, neut, []).
noun(wort, neut, [er, e]).
noun(wrack, neut, [s]).
noun(wunder, neut, [dass]).
noun(würstchen, neut, []).
noun(yoga, neut, [mass]).
noun(zebra, neut, []).
noun(zehntel, neut, [measure]).
noun(zeichen, neut, [dass]).
noun(zeitalter, neut, []).
noun(zelt, neut, []).
noun(zentrum, neut, [foreign]).
noun(zertifikat, neut, []).
noun(zeug, neut, [mass]).
noun(zeugnis, neut, []).
noun(ziel, neut, [zu, dass]).
noun(zimmer, neut, []).
noun(zimmermädchen, neut, []).
noun(zink, neut, [mass]).
noun(zinn, neut, [mass]).
noun(zitat, neut, []).
noun(zubehör, neut, [mass]).
noun(zugeständnis, neut, []).
noun(zuhause, neut, [singular]).
noun(zutrauen, neut, [mass]).
