% Neuter nouns: noun(Stem, Gender, Marks).
% Model-labelled. The notation is explained in docs/german-words.md.

noun('%', neut, [measure, same, uninflected]).
noun(abbild, neut, [er]).
noun(abendessen, neut, [mass, same]).
noun(abendmahl, neut, []).
noun(abenteuer, neut, []).
noun(abitur, neut, [mass, e]).
noun(abkommen, neut, []).
noun(abo, neut, []).
noun(abonnement, neut, [s]).
noun(abseits, neut, [mass, uninflected]).
noun(abteil, neut, []).
noun(abzeichen, neut, []).
noun(accessoire, neut, [s]).
noun(achtel, neut, [measure]).
noun(adjektiv, neut, []).
noun(adverb, neut, [ien]).
noun(aerosol, neut, []).
noun(aggregat, neut, []).
noun(akkordeon, neut, [s]).
noun(album, neut, [foreign]).
noun(alibi, neut, []).
noun(all, neut, [mass]).
noun(alphabet, neut, []).
noun(alter, neut, [same, mass]).
noun(altertum, neut, [er]).
noun(aluminium, neut, [mass]).
noun(ambiente, neut, [singular]).
noun(amt, neut, [er]).
noun(amulett, neut, []).
noun(anagramm, neut, []).
noun(andenken, neut, []).
noun(angebot, neut, [zu]).
noun(anliegen, neut, [zu]).
noun(anrecht, neut, [zu]).
noun(ansehen, neut, [mass]).
noun(antibiotikum, neut, [a]).
noun(antlitz, neut, []).
noun(anwesen, neut, []).
noun(anzeichen, neut, [dass]).
noun(apartment, neut, [s]).
noun(appartement, neut, [s]).
noun(aquarium, neut, []).
noun(arabisch, neut, [uninflected, mass]).
noun(arbeitsamt, neut, [er]).
noun(arbeitszimmer, neut, []).
noun(archiv, neut, []).
noun(areal, neut, []).
noun(argument, neut, [dass]).
noun(aroma, neut, [mass, foreign, s]).
noun(arsenal, neut, []).
noun(asthma, neut, [mass]).
noun(asyl, neut, [mass, e]).
noun(atelier, neut, [s]).
noun(atoll, neut, []).
noun(atom, neut, []).
noun(attentat, neut, []).
noun(attest, neut, []).
noun(attribut, neut, []).
noun(auditorium, neut, []).
noun(aufgebot, neut, []).
noun(aufkommen, neut, []).
noun(aufsehen, neut, [mass]).
noun(auge, neut, [en]).
noun(ausland, neut, [mass]).
noun(ausmaß, neut, []).
noun(aussehen, neut, [mass]).
noun(auto, neut, [mass, s]).
noun(baby, neut, []).
noun(backup, neut, [s]).
noun(bad, neut, [er]).
noun(badezimmer, neut, []).
noun(ballett, neut, []).
noun(band, neut, [er]).
noun(bankett, neut, []).
noun(banner, neut, []).
noun(bargeld, neut, [mass]).
noun(barock, neut, [mass]).
noun(barometer, neut, []).
noun(bassin, neut, [s]).
noun(bataillon, neut, []).
noun(bauwerk, neut, []).
noun(beben, neut, []).
noun(becken, neut, []).
noun(bedürfnis, neut, [zu]).
noun(beet, neut, []).
noun(befinden, neut, [mass]).
noun(begehren, neut, []).
noun(begräbnis, neut, []).
noun(beil, neut, []).
noun(beileid, neut, [mass]).
noun(bein, neut, []).
noun(beisein, neut, [mass]).
noun(beispiel, neut, [dass, wh]).
noun(bekenntnis, neut, []).
noun(belieben, neut, [mass]).
noun(benefiz, neut, [mass]).
noun(benehmen, neut, [mass]).
noun(benzin, neut, [mass]).
noun(besitztum, neut, [er]).
noun(besteck, neut, []).
noun(bestreben, neut, [zu, singular]).
noun(bett, neut, [en]).
noun(bewusstsein, neut, [mass, dass, zu]).
noun(bier, neut, [mass, e]).
noun(biest, neut, [er]).
noun(bild, neut, [er]).
noun(billard, neut, [mass]).
noun(billett, neut, [s]).
noun(biotop, neut, []).
noun(bistro, neut, []).
noun(bistum, neut, [er]).
noun(blatt, neut, [measure, er]).
noun(blau, neut, [mass]).
noun(blech, neut, [e, mass]).
noun(blei, neut, [mass]).
noun(blut, neut, [mass]).
noun(bollwerk, neut, []).
noun(bonbon, neut, [s]).
noun(boot, neut, []).
noun(bord, neut, [mass, e]).
noun(bordell, neut, []).
noun(brauchtum, neut, [mass, er]).
noun(brett, neut, [er]).
noun(briefing, neut, [s]).
noun(brot, neut, [mass, e]).
noun(brötchen, neut, []).
noun(buch, neut, [er]).
noun(budget, neut, [s]).
noun(büfett, neut, [s]).
noun(buffet, neut, [s]).
noun(bukett, neut, [s]).
noun(bündel, neut, [measure]).
noun(bundesland, neut, [er]).
noun(bündnis, neut, []).
noun(bürgertum, neut, [mass]).
noun(burnout, neut, [mass, s]).
noun(büro, neut, []).
noun(business, neut, [mass, uninflected]).
noun(bußgeld, neut, [er]).
noun(byte, neut, [measure, s, same]).
noun(cabrio, neut, []).
noun(café, neut, []).
noun(camp, neut, [s]).
noun(camping, neut, [mass]).
noun(casino, neut, []).
noun(casting, neut, [s]).
noun(catering, neut, [mass]).
noun(cello, neut, []).
noun(chanson, neut, [s]).
noun(chaos, neut, [uninflected, mass]).
noun(chinesisch, neut, [uninflected, mass]).
noun(chlor, neut, [mass]).
noun(christentum, neut, [mass]).
noun(chromosom, neut, [en]).
noun(coaching, neut, [mass, s]).
noun(cockpit, neut, [s]).
noun(college, neut, [s]).
noun(comeback, neut, [s]).
noun(consulting, neut, [mass]).
noun(controlling, neut, [mass]).
noun(copyright, neut, [s]).
noun(cover, neut, []).
noun(croissant, neut, [s]).
noun(curriculum, neut, [a]).
noun(dach, neut, [er]).
noun(darlehen, neut, []).
noun(dasein, neut, [mass]).
noun(dashboard, neut, [s]).
noun(datum, neut, [foreign]).
noun(debakel, neut, []).
noun(debüt, neut, [s]).
noun(deck, neut, [s]).
noun(defizit, neut, []).
noun(dekor, neut, [s]).
noun(dekret, neut, []).
noun(delikt, neut, []).
noun(delta, neut, []).
noun(denkmal, neut, [er]).
noun(deo, neut, []).
noun(depot, neut, [s]).
noun(derby, neut, []).
noun(desaster, neut, []).
noun(design, neut, [mass, s]).
noun(dessert, neut, [s]).
noun(detail, neut, [s]).
noun(deutsch, neut, [uninflected, mass]).
noun(dia, neut, []).
noun(diagramm, neut, []).
noun(dickicht, neut, []).
noun(diktat, neut, []).
noun(dilemma, neut, []).
noun(ding, neut, []).
noun(dinner, neut, []).
noun(diplom, neut, []).
noun(direktorium, neut, []).
noun(display, neut, [s]).
noun(dogma, neut, [foreign]).
noun(dokument, neut, []).
noun(doping, neut, [mass]).
noun(doppel, neut, []).
noun(dorf, neut, [er]).
noun(dossier, neut, [s]).
noun(dotter, neut, []).
noun(double, neut, [s]).
noun(drama, neut, [foreign]).
noun(drehbuch, neut, [er]).
noun(dreieck, neut, []).
noun(dressing, neut, [s]).
noun(drittel, neut, [measure]).
noun(duell, neut, []).
noun(duett, neut, []).
noun(duo, neut, []).
noun(dutzend, neut, [measure, same, e]).
noun(dynamit, neut, [mass]).
noun('e-book', neut, [s]).
noun(ebook, neut, [s]).
noun(echo, neut, []).
noun(ehepaar, neut, []).
noun(ehrenamt, neut, [er]).
noun(ei, neut, [er]).
noun(eichhörnchen, neut, []).
noun(eigentum, neut, [mass]).
noun(einhorn, neut, [er]).
noun(einkommen, neut, []).
noun(einverständnis, neut, [mass]).
noun(eis, neut, [mass]).
noun(eisen, neut, [mass]).
noun(eishockey, neut, [mass]).
noun(eiweiß, neut, [mass, e]).
noun(ekzem, neut, [e]).
noun(elektroauto, neut, []).
noun(elektron, neut, [en]).
noun(element, neut, []).
noun(elend, neut, [mass]).
noun(elfenbein, neut, [mass]).
noun(elternhaus, neut, [er]).
noun(embargo, neut, []).
noun(emblem, neut, [e]).
noun(emoji, neut, []).
noun(ende, neut, [mass, en, time]).
noun(engagement, neut, [s, mass]).
noun(englisch, neut, [uninflected, mass]).
noun(ensemble, neut, [s]).
noun(entgelt, neut, []).
noun(entsetzen, neut, [mass]).
noun(enzym, neut, []).
noun(epos, neut, [foreign]).
noun(equipment, neut, [mass]).
noun(erachten, neut, [mass]).
noun(erbarmen, neut, [mass]).
noun(erbe, neut, [singular]).
noun(erdbeben, neut, []).
noun(erdgas, neut, [mass]).
noun(erdöl, neut, [mass]).
noun(ereignis, neut, []).
noun(erfordernis, neut, []).
noun(ergebnis, neut, [dass]).
noun(erlebnis, neut, []).
noun(ermessen, neut, [mass]).
noun(erstaunen, neut, [mass]).
noun(erz, neut, [mass, e]).
noun(erzeugnis, neut, []).
noun(essay, neut, [s]).
noun(essen, neut, [mass, same]).
noun(etikett, neut, [en]).
noun(etui, neut, []).
noun(euter, neut, []).
noun(event, neut, [s]).
noun(examen, neut, []).
noun(exempel, neut, []).
noun(exemplar, neut, []).
noun(exil, neut, []).
noun(experiment, neut, []).
noun(exponat, neut, []).
noun(extra, neut, []).
noun(fabrikat, neut, []).
noun(fach, neut, [er]).
noun(fahrrad, neut, [mass, er]).
noun(fahrzeug, neut, []).
noun(faible, neut, [s]).
noun(faktum, neut, [foreign]).
noun(fass, neut, [measure, er]).
noun(fastfood, neut, [mass]).
noun(fax, neut, []).
noun(fazit, neut, [s]).
noun(feature, neut, [s]).
noun(feedback, neut, [s, mass]).
noun(feld, neut, [er]).
noun(fell, neut, []).
noun(fenster, neut, []).
noun(ferkel, neut, []).
noun(fernsehen, neut, [mass]).
noun(fernweh, neut, [mass]).
noun(fest, neut, []).
noun(festival, neut, [s]).
noun(festland, neut, [mass]).
noun(festspiel, neut, []).
noun(fett, neut, [e, mass]).
noun(feuer, neut, [mass, same]).
noun(feuerwerk, neut, []).
noun(feuerzeug, neut, []).
noun(feuilleton, neut, [s]).
noun(fiasko, neut, []).
noun(fieber, neut, [mass]).
noun(filet, neut, [s]).
noun(finale, neut, []).
noun(finanzamt, neut, [er]).
noun(finish, neut, [s]).
noun(flair, neut, [mass]).
noun(fleckchen, neut, []).
noun(fleisch, neut, [mass]).
noun(floß, neut, [umlaut_e]).
noun(flugzeug, neut, []).
noun(fohlen, neut, []).
noun(fondue, neut, [s]).
noun(format, neut, []).
noun(formular, neut, []).
noun(forum, neut, [foreign]).
noun(fossil, neut, [ien]).
noun(foto, neut, []).
noun(foul, neut, [s]).
noun(foyer, neut, [s]).
noun(fragment, neut, []).
noun(französisch, neut, [uninflected, mass]).
noun(fräulein, neut, [title]).
noun(frühjahr, neut, [time]).
noun(frühstück, neut, [mass, e]).
noun(fundament, neut, []).
noun(fünftel, neut, [measure]).
noun(furnier, neut, [e]).
noun(fürstentum, neut, [er]).
noun(futter, neut, [mass]).
noun(futur, neut, [mass]).
noun(g, neut, [small, measure, same, uninflected]).
noun(gadget, neut, [s]).
noun(garn, neut, [mass, e]).
noun(gas, neut, [e, mass]).
noun(gasthaus, neut, [er]).
noun(gatter, neut, []).
noun(gebäck, neut, [mass]).
noun(gebälk, neut, []).
noun(gebaren, neut, [mass]).
noun(gebäude, neut, []).
noun(gebet, neut, []).
noun(gebiet, neut, []).
noun(gebilde, neut, []).
noun(gebirge, neut, []).
noun(gebiss, neut, []).
noun(gebläse, neut, []).
noun(gebot, neut, []).
noun(gebräu, neut, []).
noun(gebüsch, neut, []).
noun(gedächtnis, neut, []).
noun(gedeck, neut, []).
noun(gedenken, neut, [mass]).
noun(gedicht, neut, []).
noun(gedränge, neut, [mass]).
noun(gefährt, neut, []).
noun(gefälle, neut, []).
noun(gefängnis, neut, [se]).
noun(gefäß, neut, []).
noun(gefecht, neut, []).
noun(gefieder, neut, []).
noun(gefilde, neut, []).
noun(geflecht, neut, []).
noun(geflügel, neut, [mass]).
noun(gefolge, neut, []).
noun(gefüge, neut, []).
noun(gefühl, neut, [mass, e, dass, zu]).
noun(gegenteil, neut, []).
noun(gegenüber, neut, []).
noun(gehabe, neut, [mass]).
noun(gehalt, neut, [er]).
noun(gehäuse, neut, []).
noun(gehege, neut, []).
noun(geheimnis, neut, []).
noun(gehirn, neut, []).
noun(gehöft, neut, []).
noun(gehölz, neut, []).
noun(gehör, neut, [mass]).
noun(gejammer, neut, [mass]).
noun(gel, neut, [mass, e]).
noun(gelächter, neut, [mass]).
noun(gelage, neut, []).
noun(gelände, neut, []).
noun(geländer, neut, []).
noun(gelb, neut, [mass]).
noun(geld, neut, [mass, er]).
noun(gelee, neut, [mass, s]).
noun(geleit, neut, [mass]).
noun(gelenk, neut, []).
noun(gelübde, neut, []).
noun(gemach, neut, [er]).
noun(gemälde, neut, []).
noun(gemäuer, neut, []).
noun(gemenge, neut, []).
noun(gemetzel, neut, []).
noun(gemisch, neut, []).
noun(gemüse, neut, [same, mass]).
noun(gemüt, neut, [er]).
noun(gen, neut, []).
noun(genick, neut, []).
noun(genie, neut, [s]).
noun(genre, neut, [s]).
noun(genus, neut, [singular, uninflected]).
noun(gepäck, neut, [mass]).
noun(gepräge, neut, [mass]).
noun(gerangel, neut, [mass]).
noun(gerät, neut, []).
noun(geräusch, neut, []).
noun(gerede, neut, [mass]).
noun(gericht, neut, [mass, e]).
noun(gerippe, neut, []).
noun(geröll, neut, [mass]).
noun(gerücht, neut, [dass]).
noun(gerümpel, neut, [mass]).
noun(gerüst, neut, []).
noun(gesäß, neut, []).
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
noun(geschwader, neut, []).
noun(geschwätz, neut, [mass]).
noun(geschwür, neut, []).
noun(gesetz, neut, []).
noun(gesicht, neut, [er]).
noun(gesindel, neut, [mass]).
noun(gespann, neut, []).
noun(gespenst, neut, [er]).
noun(gespräch, neut, []).
noun(gespür, neut, [mass]).
noun(geständnis, neut, [dass]).
noun(gestein, neut, []).
noun(gestell, neut, []).
noun(gestirn, neut, []).
noun(gestrüpp, neut, [mass, e]).
noun(gestüt, neut, []).
noun(gesuch, neut, []).
noun(getöse, neut, [mass]).
noun(getränk, neut, []).
noun(getreide, neut, [mass]).
noun(getriebe, neut, []).
noun(getue, neut, [mass]).
noun(gewächs, neut, []).
noun(gewand, neut, [er]).
noun(gewässer, neut, []).
noun(gewebe, neut, []).
noun(gewehr, neut, []).
noun(gewerbe, neut, []).
noun(gewicht, neut, [mass, e]).
noun(gewimmel, neut, [mass]).
noun(gewirr, neut, [mass]).
noun(gewissen, neut, [mass]).
noun(gewitter, neut, []).
noun(gewölbe, neut, []).
noun(gewühl, neut, [mass]).
noun(gewürz, neut, []).
noun(ghetto, neut, []).
noun(gift, neut, [mass, e]).
noun(girokonto, neut, [foreign]).
noun(gitter, neut, []).
noun(glas, neut, [mass, measure, er]).
noun(gleichgewicht, neut, []).
noun(gleichnis, neut, []).
noun(gleis, neut, []).
noun(glied, neut, [er]).
noun(glossar, neut, []).
noun(glück, neut, [mass]).
noun(gold, neut, [mass]).
noun(golf, neut, [mass]).
noun(grab, neut, [er]).
noun(graffiti, neut, []).
noun(gramm, neut, [measure, same]).
noun(gras, neut, [mass, er]).
noun(grau, neut, [mass]).
noun(gräuel, neut, []).
noun(grauen, neut, [mass]).
noun(gremium, neut, []).
noun(griechisch, neut, [uninflected, mass]).
noun(grün, neut, [mass]).
noun(grundgesetz, neut, []).
noun(grundstück, neut, []).
noun(gut, neut, [er]).
noun(gutachten, neut, []).
noun(guthaben, neut, []).
noun(gymnasium, neut, []).
noun(haar, neut, [mass, e]).
noun(hähnchen, neut, [mass, same]).
noun(halbfinale, neut, []).
noun(halbjahr, neut, [time]).
noun(handbuch, neut, [er]).
noun(handgelenk, neut, []).
noun(handicap, neut, [s]).
noun(handtuch, neut, [er]).
noun(handwerk, neut, []).
noun(handy, neut, []).
noun(harz, neut, [mass, e]).
noun(haupt, neut, [er]).
noun(hauptquartier, neut, []).
noun(haus, neut, [er]).
noun(haustier, neut, []).
noun(hearing, neut, [s]).
noun(heck, neut, [s]).
noun(heer, neut, []).
noun(heft, neut, []).
noun(heil, neut, [mass]).
noun(heiligtum, neut, [er]).
noun(heim, neut, []).
noun(heimweh, neut, [mass]).
noun(hemd, neut, [en]).
noun(hemmnis, neut, []).
noun(heroin, neut, [mass]).
noun(herz, neut, [mixed]).
noun(herzblut, neut, [mass]).
noun(herzogtum, neut, [er]).
noun(heu, neut, [mass]).
noun(highlight, neut, [s]).
noun(hindernis, neut, []).
noun(hirn, neut, []).
noun(hobby, neut, []).
noun(hoch, neut, [s]).
noun(hochhaus, neut, [er]).
noun(hochwasser, neut, [mass, same]).
noun(hockey, neut, [mass]).
noun(holz, neut, [mass, er]).
noun(homeoffice, neut, [mass, s]).
noun(honorar, neut, []).
noun(hormon, neut, []).
noun(horn, neut, [er]).
noun(horoskop, neut, []).
noun(hospital, neut, [er]).
noun(hospiz, neut, []).
noun(hostel, neut, [s]).
noun(hotel, neut, [s]).
noun(huhn, neut, [er]).
noun(hündchen, neut, []).
noun(hundert, neut, [measure, e, same]).
noun(hundertstel, neut, [measure]).
noun(icon, neut, [s]).
noun(ideal, neut, []).
noun(idiom, neut, []).
noun(idol, neut, []).
noun(idyll, neut, []).
noun(image, neut, [s]).
noun(imitat, neut, []).
noun(imperium, neut, []).
noun(implantat, neut, []).
noun(individuum, neut, [foreign]).
noun(indiz, neut, [ien, dass]).
noun(inferno, neut, []).
noun(inland, neut, [mass]).
noun(insekt, neut, [en]).
noun(inserat, neut, []).
noun(institut, neut, []).
noun(instrument, neut, []).
noun(insulin, neut, [mass]).
noun(interesse, neut, [mass, en, zu]).
noun(interface, neut, [s]).
noun(internet, neut, [mass]).
noun(intervall, neut, []).
noun(interview, neut, [s]).
noun(intranet, neut, [s]).
noun(inventar, neut, []).
noun(ion, neut, [en]).
noun(italienisch, neut, [uninflected, mass]).
noun(jackett, neut, [s]).
noun(jahr, neut, [time, measure]).
noun(jahrhundert, neut, [time, measure]).
noun(jahrtausend, neut, [time, measure]).
noun(jahrzehnt, neut, [time, measure]).
noun(japanisch, neut, [uninflected, mass]).
noun(jenseits, neut, [uninflected, mass]).
noun('jh.', neut, [time, same, uninflected]).
noun(joch, neut, []).
noun(jod, neut, [mass]).
noun(journal, neut, []).
noun(jubiläum, neut, [foreign]).
noun(judentum, neut, [mass]).
noun(judo, neut, [mass]).
noun(juwel, neut, [en]).
noun(kabarett, neut, [s]).
noun(kabel, neut, []).
noun(kabinett, neut, []).
noun(kajak, neut, [s]).
noun(kalb, neut, [er]).
noun(kaliber, neut, []).
noun(kalkül, neut, []).
noun(kalzium, neut, [mass]).
noun(kamel, neut, [e]).
noun(kaninchen, neut, []).
noun(kanu, neut, []).
noun(kapital, neut, [mass]).
noun(kapitel, neut, []).
noun(karate, neut, [mass]).
noun(karo, neut, []).
noun(kartell, neut, []).
noun(karussell, neut, [s]).
noun(kastell, neut, []).
noun(katapult, neut, []).
noun(kaufhaus, neut, [er]).
noun(kennzeichen, neut, []).
noun(kg, neut, [small, measure, same, uninflected]).
noun(kilo, neut, [measure, s, same]).
noun(kilogramm, neut, [measure, same]).
noun(kind, neut, [er, role]).
noun(kinderzimmer, neut, []).
noun(kinn, neut, []).
noun(kino, neut, []).
noun(kissen, neut, []).
noun(klavier, neut, [mass, e]).
noun(kleid, neut, [er]).
noun(kleingeld, neut, [mass]).
noun(kleinod, neut, []).
noun(klima, neut, [mass, s]).
noun(klischee, neut, [s]).
noun(klo, neut, []).
noun(kloster, neut, [umlaut]).
noun(knäuel, neut, []).
noun(knie, neut, [same]).
noun('know-how', neut, [mass]).
noun(koffein, neut, [mass]).
noun(kokain, neut, [mass]).
noun(kollegium, neut, []).
noun(kollektiv, neut, []).
noun(koma, neut, []).
noun(kombinat, neut, []).
noun(komitee, neut, [s]).
noun(komma, neut, []).
noun(kommando, neut, []).
noun(kommuniqué, neut, []).
noun(kompliment, neut, []).
noun(komplott, neut, []).
noun(kompott, neut, [mass, e]).
noun(kondom, neut, []).
noun(konfetti, neut, [mass]).
noun(konglomerat, neut, []).
noun(konsortium, neut, []).
noun(konstrukt, neut, []).
noun(konsulat, neut, []).
noun(konterfei, neut, [s]).
noun(kontingent, neut, []).
noun(konto, neut, [foreign]).
noun(kontor, neut, []).
noun(konzept, neut, []).
noun(konzert, neut, []).
noun(konzil, neut, []).
noun(kopfweh, neut, [mass]).
noun(korn, neut, [mass, er]).
noun(korps, neut, [same, uninflected]).
noun(korpus, neut, [singular, uninflected]).
noun(korsett, neut, [s]).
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
noun(kuvert, neut, [s]).
noun(label, neut, [s]).
noun(labor, neut, [s, e]).
noun(lager, neut, []).
noun(laken, neut, []).
noun(lametta, neut, [mass]).
noun(laminat, neut, [mass, e]).
noun(lamm, neut, [er]).
noun(land, neut, [mass, er]).
noun(laster, neut, []).
noun(latein, neut, [mass]).
noun(laub, neut, [mass]).
noun(laufwerk, neut, []).
noun(layout, neut, [s]).
noun(lazarett, neut, []).
noun(leasing, neut, [mass, s]).
noun(leben, neut, [mass, same]).
noun(lebensmittel, neut, []).
noun(lebewesen, neut, []).
noun(leck, neut, [s]).
noun(leder, neut, [mass]).
noun(lehrbuch, neut, [er]).
noun(leid, neut, [mass]).
noun(leiden, neut, []).
noun(leinen, neut, [mass]).
noun(leitbild, neut, [er]).
noun(lenkrad, neut, [er]).
noun(level, neut, [s]).
noun(lexem, neut, [e]).
noun(lexikon, neut, [a]).
noun(licht, neut, [mass, er]).
noun(lid, neut, [er]).
noun(lied, neut, [er]).
noun(limit, neut, [s]).
noun(lineal, neut, []).
noun(lob, neut, [mass, e]).
noun(loch, neut, [er]).
noun(login, neut, [s]).
noun(logo, neut, []).
noun(lokal, neut, []).
noun(los, neut, []).
noun(lot, neut, []).
noun(lotto, neut, [mass]).
noun(luder, neut, []).
noun(mädchen, neut, []).
noun(magazin, neut, []).
noun(magma, neut, [mass]).
noun(mahl, neut, []).
noun(mahnmal, neut, []).
noun('make-up', neut, [mass, s]).
noun(mal, neut, [time, measure]).
noun(mammut, neut, [s]).
noun(management, neut, [s, mass]).
noun(mandat, neut, []).
noun(manifest, neut, []).
noun(manko, neut, []).
noun(männchen, neut, []).
noun(manöver, neut, []).
noun(manuskript, neut, []).
noun(märchen, neut, []).
noun(marketing, neut, [mass]).
noun(marzipan, neut, [mass]).
noun(maß, neut, [measure]).
noun(massaker, neut, []).
noun(massiv, neut, []).
noun(match, neut, [s]).
noun(material, neut, [mass, ien]).
noun(matriarchat, neut, []).
noun(maul, neut, [er]).
noun(maximum, neut, [a]).
noun(medaillon, neut, [s]).
noun(medikament, neut, []).
noun(medium, neut, []).
noun(meer, neut, []).
noun(meeting, neut, [s]).
noun(megawatt, neut, [measure, same]).
noun(mehl, neut, [mass]).
noun(meme, neut, [s]).
noun(memorandum, neut, [foreign]).
noun(menschenrecht, neut, []).
noun(menü, neut, [s]).
noun(merkmal, neut, []).
noun(messer, neut, []).
noun(metall, neut, [mass, e]).
noun(mg, neut, [small, measure, same, uninflected]).
noun(mikro, neut, []).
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
noun(ml, neut, [small, measure, same, uninflected]).
noun(mobbing, neut, [mass]).
noun(möbel, neut, []).
noun(mobiliar, neut, [mass]).
noun(model, neut, [s, role]).
noun(modell, neut, []).
noun(modul, neut, []).
noun(mofa, neut, []).
noun(molekül, neut, []).
noun(monogramm, neut, []).
noun(monopol, neut, []).
noun(monster, neut, []).
noun(monument, neut, []).
noun(moor, neut, []).
noun(moos, neut, [e, mass]).
noun(moped, neut, [s]).
noun(moratorium, neut, []).
noun(morphem, neut, [e]).
noun(mosaik, neut, []).
noun(motel, neut, [s]).
noun(motiv, neut, []).
noun(motorrad, neut, [er]).
noun(motto, neut, []).
noun(mus, neut, [mass]).
noun(museum, neut, [foreign]).
noun(musical, neut, [s]).
noun(müsli, neut, [s, mass]).
noun(muster, neut, []).
noun(mysterium, neut, []).
noun(nachsehen, neut, [mass]).
noun(nachspiel, neut, []).
noun(narrativ, neut, []).
noun(naturell, neut, []).
noun(negativ, neut, []).
noun(nest, neut, [er]).
noun(netz, neut, []).
noun(netzwerk, neut, []).
noun(neujahr, neut, [time, mass]).
noun(neutrum, neut, [a]).
noun(nickerchen, neut, []).
noun(nikotin, neut, [mass]).
noun(nilpferd, neut, []).
noun(nirwana, neut, [mass]).
noun(niveau, neut, [mass, s]).
noun(nomen, neut, []).
noun(notebook, neut, [s]).
noun(novum, neut, [a]).
noun(obdach, neut, [mass]).
noun(oberhaupt, neut, [er]).
noun(objekt, neut, []).
noun(objektiv, neut, []).
noun(obst, neut, [mass]).
noun(ohr, neut, [en]).
noun(öl, neut, [e, mass]).
noun(omelett, neut, [s]).
noun(opfer, neut, [role]).
noun(opium, neut, [mass]).
noun(orakel, neut, []).
noun(oratorium, neut, []).
noun(orchester, neut, []).
noun(organ, neut, []).
noun(original, neut, []).
noun(ornament, neut, []).
noun(ostern, neut, [time, same, mass]).
noun(outfit, neut, [s]).
noun(outsourcing, neut, [mass]).
noun(oval, neut, []).
noun(ozon, neut, [mass]).
noun(paar, neut, [measure, same, e]).
noun(päckchen, neut, [measure]).
noun(paket, neut, [measure]).
noun(pamphlet, neut, []).
noun(panorama, neut, [foreign]).
noun(papier, neut, [mass, e]).
noun(papsttum, neut, [mass]).
noun(paradies, neut, []).
noun(paradigma, neut, [foreign]).
noun(paradox, neut, []).
noun(parfüm, neut, [mass, s, e]).
noun(parkett, neut, []).
noun(parkhaus, neut, [er]).
noun(parlament, neut, []).
noun(partizip, neut, [ien]).
noun(passiv, neut, [mass]).
noun(passwort, neut, [er]).
noun(patent, neut, []).
noun(pathos, neut, [mass, uninflected]).
noun(patriarchat, neut, []).
noun(pech, neut, [mass]).
noun(pedal, neut, []).
noun(pendant, neut, [s]).
noun(pendel, neut, []).
noun(pensum, neut, [foreign]).
noun(perfekt, neut, [mass]).
noun(pergament, neut, [mass, e]).
noun(personal, neut, [mass]).
noun(petroleum, neut, [mass]).
noun(pfand, neut, [mass, er]).
noun(pferd, neut, []).
noun(pfingsten, neut, [time, same, mass]).
noun(pflaster, neut, []).
noun(pfund, neut, [measure, same, e]).
noun(phänomen, neut, [e, dass]).
noun(phantom, neut, []).
noun(phonem, neut, [e]).
noun(piano, neut, []).
noun(picknick, neut, [s]).
noun(pigment, neut, []).
noun(pils, neut, [mass, same]).
noun(pixel, neut, []).
noun(plädoyer, neut, [s]).
noun(plagiat, neut, []).
noun(plakat, neut, []).
noun(plasma, neut, [mass]).
noun(plastik, neut, [mass]).
noun(plateau, neut, [s]).
noun(platin, neut, [mass]).
noun(plenum, neut, [foreign]).
noun(plugin, neut, [s]).
noun(plus, neut, [singular, uninflected]).
noun(podest, neut, []).
noun(podium, neut, []).
noun(pogrom, neut, []).
noun(polnisch, neut, [uninflected, mass]).
noun(polster, neut, []).
noun(pony, neut, []).
noun(portal, neut, []).
noun(portemonnaie, neut, [s]).
noun(portfolio, neut, []).
noun(porto, neut, [mass]).
noun(porträt, neut, [s]).
noun(porzellan, neut, [mass]).
noun(poster, neut, []).
noun(posting, neut, [s]).
noun(postulat, neut, []).
noun(potential, neut, [mass, e]).
noun(potenzial, neut, [mass, e]).
noun(prädikat, neut, []).
noun(präfix, neut, []).
noun(praktikum, neut, [a]).
noun(präparat, neut, []).
noun(präsens, neut, [mass, uninflected]).
noun(präsent, neut, []).
noun(präsidium, neut, []).
noun(präteritum, neut, [a]).
noun(prestige, neut, [mass]).
noun(prinzip, neut, [ien, dass]).
noun(privileg, neut, [ien, zu]).
noun(problem, neut, [e, dass, zu]).
noun(produkt, neut, []).
noun(profil, neut, []).
noun(programm, neut, [e]).
noun(projekt, neut, []).
noun(projektil, neut, []).
noun(proletariat, neut, [mass]).
noun(promille, neut, [measure]).
noun(pronomen, neut, []).
noun(protein, neut, []).
noun(protokoll, neut, []).
noun(prozedere, neut, [singular]).
noun(prozent, neut, [measure, same, e]).
noun(pseudonym, neut, []).
noun(publikum, neut, [mass]).
noun(pult, neut, []).
noun(pulver, neut, [mass, same]).
noun(püree, neut, [mass, s]).
noun(puzzle, neut, [s]).
noun(quadrat, neut, []).
noun(quantum, neut, [foreign]).
noun(quartal, neut, [time]).
noun(quartett, neut, []).
noun(quartier, neut, []).
noun(quecksilber, neut, [mass]).
noun(quiz, neut, [singular]).
noun(rad, neut, [mass, er]).
noun(radio, neut, [mass, s]).
noun(ragout, neut, [mass, s]).
noun(ranking, neut, [s]).
noun(raster, neut, []).
noun(rathaus, neut, [er]).
noun(rating, neut, [s]).
noun(rätsel, neut, []).
noun(recht, neut, [mass, e, zu]).
noun(recycling, neut, [mass]).
noun(referat, neut, []).
noun(referendum, neut, [foreign]).
noun(refugium, neut, []).
noun(regal, neut, []).
noun(regelwerk, neut, []).
noun(regime, neut, [s, same]).
noun(regiment, neut, [er]).
noun(register, neut, []).
noun(reglement, neut, [s]).
noun(reh, neut, []).
noun(reich, neut, []).
noun(relief, neut, [s]).
noun(relikt, neut, []).
noun(remis, neut, [same, uninflected]).
noun(rendezvous, neut, [same, uninflected]).
noun(rennen, neut, []).
noun(repertoire, neut, [s]).
noun(reptil, neut, [ien]).
noun(requisit, neut, [en]).
noun(reservat, neut, []).
noun(reservoir, neut, [s]).
noun(ressort, neut, [s]).
noun(restaurant, neut, [s]).
noun(resultat, neut, [dass]).
noun(resümee, neut, [s]).
noun(revier, neut, []).
noun(revival, neut, [s]).
noun(rezept, neut, []).
noun(riff, neut, []).
noun(rind, neut, [er]).
noun(rinnsal, neut, []).
noun(risiko, neut, [mass, foreign, dass, zu]).
noun(ritual, neut, []).
noun(rohr, neut, []).
noun(rollo, neut, []).
noun(röntgen, neut, [mass]).
noun(ross, neut, []).
noun(rot, neut, [mass]).
noun(rückgrat, neut, []).
noun(rudel, neut, [measure]).
noun(ruder, neut, []).
noun(rührei, neut, [mass, er]).
noun(russisch, neut, [uninflected, mass]).
noun(sakko, neut, []).
noun(sakrament, neut, []).
noun(salz, neut, [mass, e]).
noun(sanatorium, neut, []).
noun(sandwich, neut, [s]).
noun(säugetier, neut, []).
noun(saxofon, neut, []).
noun(schach, neut, [mass]).
noun(schaf, neut, []).
noun(schafott, neut, []).
noun(scharnier, neut, [e]).
noun(schaufenster, neut, []).
noun(schauspiel, neut, []).
noun(schema, neut, [s, foreign]).
noun(scheusal, neut, []).
noun(schicksal, neut, [mass, e]).
noun(schiff, neut, []).
noun(schild, neut, [er]).
noun(schilf, neut, [mass]).
noun(schlafzimmer, neut, []).
noun(schlagwort, neut, [e, er]).
noun(schlagzeug, neut, []).
noun(schloss, neut, [er]).
noun(schlupfloch, neut, [er]).
noun(schmalz, neut, [mass]).
noun(schnäppchen, neut, []).
noun(schnitzel, neut, []).
noun(schreiben, neut, []).
noun(schrot, neut, [mass]).
noun(schuljahr, neut, [time]).
noun(schwarz, neut, [mass]).
noun(schweigen, neut, [mass]).
noun(schwein, neut, [e]).
noun(schwert, neut, [er]).
noun(schwimmbad, neut, [er]).
noun(sechstel, neut, [measure]).
noun(sediment, neut, []).
noun(segel, neut, []).
noun(segment, neut, []).
noun(seil, neut, []).
noun(sekret, neut, []).
noun(sekretariat, neut, []).
noun(selbstbewusstsein, neut, [mass]).
noun(selfie, neut, [s]).
noun(semester, neut, [time, measure]).
noun(seminar, neut, []).
noun(serum, neut, [foreign]).
noun(set, neut, [s]).
noun(shampoo, neut, [mass, s]).
noun(shirt, neut, [s]).
noun(shopping, neut, [mass]).
noun(sieb, neut, []).
noun(siegel, neut, []).
noun(signal, neut, [dass]).
noun(silber, neut, [mass]).
noun(silo, neut, []).
noun(silvester, neut, [time, same, mass]).
noun(skelett, neut, []).
noun(skript, neut, [s, en]).
noun(smartphone, neut, [s]).
noun(snowboard, neut, [s]).
noun(sofa, neut, []).
noun(soll, neut, [mass, s]).
noun(solo, neut, []).
noun(sonderangebot, neut, []).
noun(sonett, neut, []).
noun(sortiment, neut, []).
noun(souvenir, neut, [s]).
noun(sozialamt, neut, [er]).
noun(spalier, neut, [e]).
noun(spanisch, neut, [uninflected, mass]).
noun(spektakel, neut, []).
noun(spektrum, neut, [foreign]).
noun(spiel, neut, [e]).
noun(spielzeug, neut, [mass, e]).
noun(spital, neut, [er]).
noun(sponsoring, neut, [mass]).
noun(spray, neut, [mass, s]).
noun(sprichwort, neut, [er]).
noun(sprungbrett, neut, [er]).
noun(stadion, neut, [foreign]).
noun(stadium, neut, []).
noun('start-up', neut, [s]).
noun(startkapital, neut, [mass]).
noun(startup, neut, [s]).
noun(statement, neut, [s]).
noun(stativ, neut, []).
noun(statut, neut, [en]).
noun(steak, neut, [mass, s]).
noun(stereotyp, neut, []).
noun(steuer, neut, []).
noun(stichwort, neut, []).
noun(stigma, neut, [foreign]).
noun(stillleben, neut, []).
noun(stipendium, neut, []).
noun(stockwerk, neut, []).
noun(streaming, neut, [mass]).
noun(streichholz, neut, [er]).
noun(stroh, neut, [mass]).
noun(stück, neut, [measure, same, e]).
noun(studienjahr, neut, [time]).
noun(studio, neut, []).
noun(studium, neut, [mass, foreign]).
noun(subjekt, neut, []).
noun(substantiv, neut, []).
noun(suffix, neut, []).
noun(surrogat, neut, []).
noun(sushi, neut, [mass]).
noun(symbol, neut, []).
noun(symposium, neut, []).
noun(symptom, neut, []).
noun(syndrom, neut, []).
noun(synonym, neut, []).
noun(system, neut, [e]).
noun(szenario, neut, []).
noun('t-shirt', neut, [s]).
noun(tableau, neut, [s]).
noun(tablet, neut, [s]).
noun(tablett, neut, [s]).
noun(tabu, neut, []).
noun(tagebuch, neut, [er]).
noun(tal, neut, [er]).
noun(talent, neut, [mass, e, zu]).
noun(tandem, neut, [s]).
noun(taschentuch, neut, [er]).
noun(tattoo, neut, []).
noun(tau, neut, []).
noun(tausend, neut, [measure, e, same]).
noun(taxi, neut, []).
noun(team, neut, [s]).
noun(teil, neut, []).
noun(teilchen, neut, []).
noun(telefon, neut, [e]).
noun(telefonat, neut, []).
noun(telegramm, neut, []).
noun(teleskop, neut, []).
noun(tempo, neut, [mass, s]).
noun(tempus, neut, [singular, uninflected]).
noun(tennis, neut, [mass]).
noun(terminal, neut, [s]).
noun(terrain, neut, [s]).
noun(territorium, neut, []).
noun(testament, neut, []).
noun(testat, neut, []).
noun(textil, neut, [ien]).
noun(theater, neut, [mass, same]).
noun(thema, neut, [foreign]).
noun(theorem, neut, [e]).
noun(thermometer, neut, []).
noun(ticket, neut, [s]).
noun(tief, neut, [s]).
noun(tier, neut, []).
noun(timing, neut, [mass]).
noun(tonband, neut, [er]).
noun(tool, neut, [s]).
noun(tor, neut, []).
noun(training, neut, [mass, s]).
noun(trainingslager, neut, []).
noun(trampolin, neut, []).
noun(transparent, neut, []).
noun(trapez, neut, []).
noun(trauma, neut, [foreign]).
noun(treffen, neut, []).
noun(tribunal, neut, []).
noun(trikot, neut, [s]).
noun(trinkgeld, neut, [mass, er]).
noun(trio, neut, []).
noun(trugbild, neut, [er]).
noun(tuch, neut, [er]).
noun(tuning, neut, [mass]).
noun(türkisch, neut, [uninflected, mass]).
noun(turnier, neut, []).
noun(tv, neut, [mass, capitals]).
noun(übel, neut, []).
noun(übergewicht, neut, [mass]).
noun(übermaß, neut, [mass]).
noun(ufer, neut, []).
noun(ufo, neut, []).
noun(ultimatum, neut, [foreign]).
noun(umfeld, neut, [mass]).
noun(umland, neut, [mass]).
noun(unbehagen, neut, [mass]).
noun(unding, neut, []).
noun(unentschieden, neut, []).
noun(ungeheuer, neut, []).
noun(ungeziefer, neut, [mass]).
noun(unglück, neut, [mass, e]).
noun(unheil, neut, [mass]).
noun(unikat, neut, []).
noun(universum, neut, [foreign]).
noun(unkraut, neut, [mass]).
noun(unrecht, neut, [mass]).
noun(unternehmen, neut, []).
noun(unternehmertum, neut, [mass]).
noun(unvermögen, neut, [mass, zu]).
noun(unwesen, neut, [mass]).
noun(unwetter, neut, []).
noun(update, neut, [s]).
noun(upgrade, neut, [s]).
noun(uran, neut, [mass]).
noun(urheberrecht, neut, [mass, e]).
noun(urteil, neut, [dass]).
noun(vakuum, neut, [foreign]).
noun(vaterland, neut, [er]).
noun(vehikel, neut, []).
noun(veilchen, neut, []).
noun(ventil, neut, []).
noun(verb, neut, [en]).
noun(verbot, neut, [zu]).
noun(verbrechen, neut, []).
noun(verbum, neut, [a]).
noun(verdeck, neut, []).
noun(verderben, neut, [mass]).
noun(verdienst, neut, []).
noun(verdikt, neut, []).
noun(verfahren, neut, []).
noun(vergehen, neut, []).
noun(vergnügen, neut, [mass, same, zu]).
noun(verhalten, neut, [mass]).
noun(verhältnis, neut, []).
noun(verhängnis, neut, []).
noun(verhör, neut, []).
noun(verlangen, neut, [zu, mass]).
noun(vermächtnis, neut, []).
noun(vermögen, neut, [mass, same]).
noun(versagen, neut, [mass]).
noun(versäumnis, neut, [zu]).
noun(verschulden, neut, [mass]).
noun(versehen, neut, []).
noun(versprechen, neut, [zu, dass]).
noun(verständnis, neut, [dass, mass]).
noun(versteck, neut, []).
noun(vertrauen, neut, [dass, mass]).
noun(verzeichnis, neut, []).
noun(veto, neut, []).
noun(video, neut, []).
noun(vieh, neut, [mass]).
noun(viereck, neut, []).
noun(viertel, neut, [measure]).
noun(viertelfinale, neut, []).
noun(vinyl, neut, [mass]).
noun(virus, neut, [foreign]).
noun(visier, neut, [e]).
noun(visum, neut, [a, foreign]).
noun(vitamin, neut, []).
noun(vlies, neut, []).
noun(vokabular, neut, []).
noun(volk, neut, [er]).
noun(volt, neut, [measure, same]).
noun(volumen, neut, []).
noun(vorbild, neut, [role, er]).
noun(vorfeld, neut, [er, mass]).
noun(vorhaben, neut, [zu]).
noun(vorjahr, neut, [time]).
noun(vorkommen, neut, []).
noun(vorspiel, neut, []).
noun(vorstandsmitglied, neut, [er, role]).
noun(vorurteil, neut, [dass]).
noun(vorwort, neut, []).
noun(vorzeichen, neut, []).
noun(votum, neut, [foreign]).
noun(wachs, neut, [mass]).
noun(wachstum, neut, [mass]).
noun(wagnis, neut, []).
noun(wahrzeichen, neut, []).
noun(wappen, neut, []).
noun(wasser, neut, [mass]).
noun(watt, neut, [measure, same]).
noun(web, neut, [mass]).
noun(weh, neut, [mass]).
noun(wehr, neut, []).
noun(weib, neut, [er]).
noun(weibchen, neut, []).
noun(weihnachten, neut, [time, same, mass]).
noun(weiß, neut, [uninflected, mass]).
noun(weltall, neut, [mass]).
noun(werk, neut, []).
noun(werkzeug, neut, [mass, e]).
noun(wesen, neut, []).
noun(wetter, neut, [mass]).
noun(wiedersehen, neut, [mass, same]).
noun(wiesel, neut, []).
noun(wild, neut, [mass]).
noun(wirtshaus, neut, [er]).
noun(wissen, neut, [dass, wh, mass]).
noun(wlan, neut, [mass, s, capitals]).
noun(wochenende, neut, [en, time]).
noun(wohl, neut, [mass]).
noun(wohlbefinden, neut, [mass]).
noun(wohlergehen, neut, [mass]).
noun(wohlwollen, neut, [mass]).
noun(wohnzimmer, neut, []).
noun(wort, neut, [mass, er, e]).
noun(wörterbuch, neut, [er]).
noun(wrack, neut, [s]).
noun(wunder, neut, [dass]).
noun(würstchen, neut, []).
noun(yoga, neut, [mass]).
noun(zahnrad, neut, [er]).
noun(zebra, neut, []).
noun(zehntel, neut, [measure]).
noun(zeichen, neut, [dass]).
noun(zeitalter, neut, []).
noun(zelt, neut, []).
noun(zentrum, neut, [foreign]).
noun(zepter, neut, []).
noun(zeremoniell, neut, []).
noun(zertifikat, neut, []).
noun(zerwürfnis, neut, []).
noun(zeug, neut, [mass]).
noun(zeugnis, neut, []).
noun(ziel, neut, [mass, e, zu, dass]).
noun(zimmer, neut, []).
noun(zimmermädchen, neut, []).
noun(zink, neut, [mass]).
noun(zinn, neut, [mass]).
noun(zitat, neut, []).
noun(zölibat, neut, [mass]).
noun(zubehör, neut, [mass]).
noun(zuchthaus, neut, [er]).
noun(zugeständnis, neut, []).
noun(zuhause, neut, [singular]).
noun(zusammenleben, neut, [mass]).
noun(zusammenspiel, neut, [mass]).
noun(zutrauen, neut, [mass]).
noun(zwielicht, neut, [mass]).
noun(zwölftel, neut, [measure]).
