% Masculine nouns: noun(Stem, Gender, Marks).
% Model-labelled. The notation is explained in docs/german-words.md.

noun('$', masc, [same, uninflected, measure]).
noun(aal, masc, []).
noun(abbau, masc, [mass]).
noun(abbruch, masc, [umlaut_e]).
noun(abend, masc, [time]).
noun(abenteurer, masc, [role]).
noun(aberglaube, masc, [mixed, mass]).
noun(abfall, masc, [umlaut_e]).
noun(abflug, masc, [umlaut_e]).
noun(abfluss, masc, [umlaut_e]).
noun(abgang, masc, [umlaut_e]).
noun(abgrund, masc, [umlaut_e]).
noun(abguss, masc, [umlaut_e]).
noun(abhang, masc, [umlaut_e]).
noun(abiturient, masc, [role]).
noun(ablauf, masc, [umlaut_e]).
noun(abnehmer, masc, [role]).
noun(abruf, masc, []).
noun('abs.', masc, [same, uninflected]).
noun(absatz, masc, [umlaut_e]).
noun(abschied, masc, [mass, e]).
noun(abschlag, masc, [umlaut_e]).
noun(abschluss, masc, [umlaut_e]).
noun(abschnitt, masc, []).
noun(abschwung, masc, [umlaut_e]).
noun(absender, masc, []).
noun(absolvent, masc, [role]).
noun(absprung, masc, [umlaut_e]).
noun(abstand, masc, [mass, umlaut_e]).
noun(abstecher, masc, []).
noun(absteiger, masc, []).
noun(abstieg, masc, []).
noun(absturz, masc, [umlaut_e]).
noun(abt, masc, [umlaut_e, title, role]).
noun(abteilungsleiter, masc, [role]).
noun(abwurf, masc, [umlaut_e]).
noun(abzug, masc, [umlaut_e]).
noun(account, masc, [s]).
noun(acker, masc, [umlaut]).
noun(adel, masc, [mass]).
noun(adler, masc, []).
noun(administrator, masc, [en, role]).
noun(advent, masc, [mass]).
noun(affe, masc, []).
noun(afrikaner, masc, [role]).
noun(agent, masc, [role]).
noun(ägypter, masc, [role]).
noun(ahorn, masc, []).
noun(akademiker, masc, [role]).
noun(akkord, masc, []).
noun(akku, masc, [s]).
noun(akkusativ, masc, []).
noun(akt, masc, []).
noun(aktenkoffer, masc, []).
noun(akteur, masc, [role]).
noun(aktionär, masc, [role]).
noun(aktivist, masc, [role]).
noun(akzent, masc, [e]).
noun(alarm, masc, [mass, e]).
noun(albtraum, masc, [umlaut_e]).
noun(algorithmus, masc, []).
noun(alkohol, masc, [e, mass]).
noun(alltag, masc, [mass]).
noun(alptraum, masc, [umlaut_e]).
noun(altar, masc, [umlaut_e]).
noun(amateur, masc, [role]).
noun(amboss, masc, []).
noun(amerikaner, masc, [role]).
noun(analyst, masc, [weak, role]).
noun(analytiker, masc, [role]).
noun(anbau, masc, [mass, ten]).
noun(anbieter, masc, [role]).
noun(anblick, masc, []).
noun(anfall, masc, [umlaut_e]).
noun(anfang, masc, [time, mass, umlaut_e]).
noun(anfänger, masc, [role]).
noun(anflug, masc, [umlaut_e]).
noun(angeber, masc, [role]).
noun(angreifer, masc, [role]).
noun(angriff, masc, []).
noun(anhaltspunkt, masc, []).
noun(anhang, masc, [umlaut_e]).
noun(anhänger, masc, []).
noun(anker, masc, []).
noun(anklang, masc, [umlaut_e]).
noun(anlass, masc, [zu, dass, mass, umlaut_e]).
noun(anlauf, masc, [umlaut_e]).
noun(anleger, masc, [role]).
noun(anlieger, masc, []).
noun(anorak, masc, [s]).
noun(anprall, masc, []).
noun(anreiz, masc, [zu]).
noun(anruf, masc, []).
noun(anrufer, masc, [role]).
noun(ansatz, masc, [umlaut_e]).
noun(anschein, masc, [mass, dass]).
noun(anschlag, masc, [umlaut_e]).
noun(anschluss, masc, [umlaut_e]).
noun(ansporn, masc, [mass]).
noun(ansprechpartner, masc, [role]).
noun(anspruch, masc, [zu, dass, mass, umlaut_e]).
noun(anstand, masc, [mass]).
noun(anstieg, masc, []).
noun(anstrich, masc, []).
noun(ansturm, masc, [mass]).
noun(anteil, masc, []).
noun(antrag, masc, [umlaut_e]).
noun(antragsteller, masc, [role]).
noun(antrieb, masc, []).
noun(anwalt, masc, [role, umlaut_e]).
noun(anwender, masc, [role]).
noun(anwohner, masc, [role]).
noun(anzug, masc, [umlaut_e]).
noun(apfel, masc, [umlaut]).
noun(apostel, masc, [title, role]).
noun(apotheker, masc, [role]).
noun(apparat, masc, []).
noun(appell, masc, [zu]).
noun(appetit, masc, [mass]).
noun(applaus, masc, [mass]).
noun(april, masc, [month, time, mass]).
noun(araber, masc, [role]).
noun(arbeiter, masc, [role]).
noun(arbeitgeber, masc, [role]).
noun(arbeitnehmer, masc, [role]).
noun(arbeitskampf, masc, [umlaut_e, mass]).
noun(arbeitsplatz, masc, [umlaut_e]).
noun(arbeitstag, masc, [time]).
noun(archäologe, masc, [role]).
noun(architekt, masc, [weak, role]).
noun(ärger, masc, [mass]).
noun(argwohn, masc, [mass]).
noun(arm, masc, []).
noun(ärmel, masc, []).
noun(artikel, masc, []).
noun(artist, masc, [role]).
noun(arzt, masc, [umlaut_e, role]).
noun(asiate, masc, [weak, role]).
noun(aspekt, masc, []).
noun(asphalt, masc, [mass]).
noun(assistent, masc, [role]).
noun(ast, masc, [umlaut_e]).
noun(astronaut, masc, [weak, role]).
noun(astronom, masc, [weak, role]).
noun(asylbewerber, masc, [role]).
noun(atem, masc, [mass]).
noun(athlet, masc, [weak, role]).
noun(attentäter, masc, [role]).
noun(aufbau, masc, [mass]).
noun(aufenthalt, masc, []).
noun(aufgang, masc, [umlaut_e]).
noun(aufkleber, masc, []).
noun(auflauf, masc, [umlaut_e]).
noun(aufprall, masc, []).
noun(aufruf, masc, [zu]).
noun(aufruhr, masc, [mass]).
noun(aufsatz, masc, [umlaut_e]).
noun(aufschlag, masc, [umlaut_e]).
noun(aufschluss, masc, [umlaut_e, mass]).
noun(aufschwung, masc, [umlaut_e]).
noun(aufseher, masc, [role]).
noun(aufsichtsrat, masc, [umlaut_e]).
noun(aufstand, masc, [umlaut_e]).
noun(aufsteiger, masc, []).
noun(aufstieg, masc, []).
noun(auftakt, masc, []).
noun(auftrag, masc, [umlaut_e, zu, mass]).
noun(auftraggeber, masc, [role]).
noun(auftritt, masc, []).
noun(aufwand, masc, [mass, umlaut_e]).
noun(aufzug, masc, [umlaut_e]).
noun(augenblick, masc, [time]).
noun(august, masc, [month, time, mass]).
noun(ausbau, masc, [mass]).
noun(ausbilder, masc, [role]).
noun(ausblick, masc, []).
noun(ausbruch, masc, [umlaut_e]).
noun(ausdruck, masc, [umlaut_e]).
noun(ausfall, masc, [umlaut_e]).
noun(ausflug, masc, [umlaut_e]).
noun(ausgang, masc, [umlaut_e]).
noun(ausgleich, masc, [mass, e]).
noun(ausguss, masc, [umlaut_e]).
noun(aushang, masc, [umlaut_e]).
noun(ausländer, masc, [role]).
noun(auslöser, masc, []).
noun(auspuff, masc, []).
noun(ausrutscher, masc, []).
noun(aussatz, masc, [mass]).
noun(ausschlag, masc, [umlaut_e]).
noun(ausschluss, masc, [umlaut_e]).
noun(ausschnitt, masc, []).
noun(ausschuss, masc, [umlaut_e]).
noun(außenminister, masc, [role, title]).
noun(außenseiter, masc, [role]).
noun(ausspruch, masc, [umlaut_e]).
noun(ausstand, masc, [umlaut_e]).
noun(aussteller, masc, [role]).
noun(ausstieg, masc, []).
noun(austausch, masc, [mass]).
noun(austrag, masc, [umlaut_e]).
noun(australier, masc, [role, same]).
noun(austritt, masc, []).
noun(ausweg, masc, []).
noun(ausweis, masc, []).
noun(auswuchs, masc, [umlaut_e]).
noun(auszug, masc, [umlaut_e]).
noun(autofahrer, masc, [role]).
noun(automat, masc, [weak]).
noun(autor, masc, [en, title, role]).
noun(bach, masc, [umlaut_e]).
noun(bäcker, masc, [role]).
noun(bagger, masc, []).
noun(bahnhof, masc, [umlaut_e]).
noun(balken, masc, []).
noun(balkon, masc, [s, e]).
noun(ball, masc, [umlaut_e]).
noun(ballast, masc, [mass]).
noun(ballon, masc, [s, e]).
noun(bambus, masc, [mass, se]).
noun(band, masc, [umlaut_e]).
noun(bandit, masc, [weak, role]).
noun(banker, masc, [role]).
noun(bankier, masc, [s, role]).
noun(bankrott, masc, [mass, e]).
noun(bär, masc, [weak]).
noun(baron, masc, [title, role]).
noun(barren, masc, []).
noun(bart, masc, [umlaut_e]).
noun(basketball, masc, [mass, umlaut_e]).
noun(bass, masc, [umlaut_e]).
noun(bast, masc, [mass]).
noun(batzen, masc, []).
noun(bau, masc, [mass, ten]).
noun(bauch, masc, [umlaut_e]).
noun(bauchschmerz, masc, [en]).
noun(bauer, masc, [weak, role]).
noun(bauherr, masc, [weak, role]).
noun(baum, masc, [umlaut_e]).
noun(baustein, masc, []).
noun(bayer, masc, [weak, role]).
noun(beamer, masc, []).
noun(becher, masc, []).
noun(bedarf, masc, [mass]).
noun(befall, masc, [mass]).
noun(befehl, masc, [zu, mass, e]).
noun(befund, masc, [dass]).
noun(befürworter, masc, [role]).
noun(beginn, masc, [mass, time]).
noun(begleiter, masc, [role]).
noun(begriff, masc, []).
noun(behälter, masc, []).
noun(behelf, masc, []).
noun(beifall, masc, [mass]).
noun(beirat, masc, [umlaut_e]).
noun(beistand, masc, [mass]).
noun(beitrag, masc, [umlaut_e]).
noun(beitritt, masc, [e, mass]).
noun(belag, masc, [umlaut_e]).
noun(belang, masc, [mass, e]).
noun(beleg, masc, []).
noun(belgier, masc, [role, same]).
noun(benutzer, masc, [role]).
noun(beobachter, masc, [role]).
noun(berater, masc, [role]).
noun(bereich, masc, []).
noun(berg, masc, []).
noun(bergmann, masc, [er, role]).
noun(bergsteiger, masc, [role]).
noun(bericht, masc, [dass, wh]).
noun(beruf, masc, []).
noun(bescheid, masc, [mass, e]).
noun(beschlag, masc, [umlaut_e]).
noun(beschluss, masc, [zu, dass, mass, umlaut_e]).
noun(beschuss, masc, [mass]).
noun(besen, masc, []).
noun(besitz, masc, [mass]).
noun(besitzer, masc, [role]).
noun(bestand, masc, [umlaut_e]).
noun(bestandteil, masc, []).
noun(besuch, masc, [mass, e]).
noun(besucher, masc, [role]).
noun(beton, masc, [mass]).
noun(betrag, masc, [umlaut_e]).
noun(betreff, masc, []).
noun(betreiber, masc, [role]).
noun(betreuer, masc, [role]).
noun(betrieb, masc, [mass, e]).
noun(betriebsrat, masc, [umlaut_e]).
noun(betrug, masc, [mass]).
noun(betrüger, masc, [role]).
noun(bettler, masc, [role]).
noun(beutel, masc, []).
noun(beweggrund, masc, [umlaut_e]).
noun(beweis, masc, [dass, wh]).
noun(bewerber, masc, [role]).
noun(bewohner, masc, [role]).
noun(bezirk, masc, []).
noun(bezug, masc, [umlaut_e]).
noun(biber, masc, []).
noun(bibliothekar, masc, [role]).
noun(bikini, masc, [s]).
noun(bildhauer, masc, [role]).
noun(bildschirm, masc, []).
noun(biologe, masc, [role]).
noun(bischof, masc, [title, role, umlaut_e]).
noun(bison, masc, [s]).
noun(biss, masc, []).
noun(bissen, masc, []).
noun(bleistift, masc, []).
noun(blick, masc, []).
noun(blinker, masc, []).
noun(blitz, masc, []).
noun(block, masc, [umlaut_e, s]).
noun(blödsinn, masc, [mass]).
noun(blog, masc, [s]).
noun(blogger, masc, [role]).
noun(bock, masc, [umlaut_e]).
noun(boden, masc, [umlaut]).
noun(bogen, masc, [umlaut, same]).
noun(bohrer, masc, []).
noun(bolzen, masc, []).
noun(bon, masc, [s]).
noun(bonus, masc, [se, mass]).
noun(boom, masc, [s]).
noun(boss, masc, [role]).
noun(bot, masc, [s]).
noun(botaniker, masc, [role]).
noun(bote, masc, [role]).
noun(botschafter, masc, [title, role]).
noun(bottich, masc, []).
noun(boxer, masc, [role]).
noun(boykott, masc, []).
noun(brand, masc, [umlaut_e]).
noun(brasilianer, masc, [role]).
noun(braten, masc, []).
noun(brauch, masc, [umlaut_e]).
noun(bräutigam, masc, [role]).
noun(brei, masc, [mass, e]).
noun(brief, masc, []).
noun(briefträger, masc, [role]).
noun(brite, masc, [role]).
noun(brocken, masc, []).
noun(browser, masc, []).
noun(bruch, masc, [umlaut_e]).
noun(bruder, masc, [umlaut, title]).
noun(brunch, masc, [mass, s]).
noun(brunnen, masc, []).
noun(bube, masc, [role]).
noun(buchhalter, masc, [role]).
noun(buchhandel, masc, [mass]).
noun(buchstabe, masc, [mixed]).
noun(buckel, masc, []).
noun(buddhismus, masc, [mass]).
noun(büffel, masc, []).
noun(bügel, masc, []).
noun(bulgare, masc, [role]).
noun(bulle, masc, []).
noun(bund, masc, [umlaut_e]).
noun(bundeskanzler, masc, [title, role]).
noun(bundespräsident, masc, [role, title]).
noun(bundesrat, masc, [umlaut_e]).
noun(bundesstaat, masc, [en]).
noun(bundestag, masc, []).
noun(bungalow, masc, [s]).
noun(bunker, masc, []).
noun(burger, masc, []).
noun(bürger, masc, [role]).
noun(bürgermeister, masc, [title, role]).
noun(bürgersteig, masc, []).
noun(bürokrat, masc, [weak, role]).
noun(bursche, masc, [role]).
noun(bus, masc, [se]).
noun(busch, masc, [umlaut_e]).
noun(busen, masc, []).
noun(button, masc, [s]).
noun(campus, masc, [singular, uninflected]).
noun(cappuccino, masc, [mass, s]).
noun(cent, masc, [measure, s, same]).
noun(ceo, masc, [s, capitals, role]).
noun(champion, masc, [s, role]).
noun(charme, masc, [mass]).
noun(chat, masc, [s]).
noun(chauffeur, masc, [role]).
noun(chef, masc, [s, role]).
noun(chemiker, masc, [role]).
noun(chinese, masc, [role]).
noun(chip, masc, [s]).
noun(chirurg, masc, [weak, role]).
noun(chor, masc, [umlaut_e]).
noun(christ, masc, [role]).
noun(clip, masc, [s]).
noun(clown, masc, [s, role]).
noun(club, masc, [s]).
noun(cm, masc, [small, measure, same, uninflected]).
noun(coach, masc, [s, role]).
noun(cocktail, masc, [s]).
noun(code, masc, [s]).
noun(computer, masc, []).
noun(container, masc, []).
noun(coup, masc, [s]).
noun(cousin, masc, [s, title, role]).
noun(crash, masc, [s]).
noun(cursor, masc, [s]).
noun(dachs, masc, []).
noun(dackel, masc, []).
noun(damm, masc, [umlaut_e]).
noun(dampf, masc, [mass, umlaut_e]).
noun(dampfer, masc, []).
noun(däne, masc, [role]).
noun(dank, masc, [mass]).
noun(darm, masc, [umlaut_e]).
noun(darsteller, masc, [role]).
noun(datenschutz, masc, [mass]).
noun(dativ, masc, []).
noun(deal, masc, [s]).
noun(deckel, masc, []).
noun(defekt, masc, []).
noun(degen, masc, []).
noun(deich, masc, []).
noun(dekan, masc, [title, role]).
noun(delfin, masc, []).
noun(delphin, masc, []).
noun(demagoge, masc, [role]).
noun(demokrat, masc, [weak, role]).
noun(demonstrant, masc, [role]).
noun(designer, masc, [role]).
noun(desktop, masc, [s]).
noun(despot, masc, [weak]).
noun(detektiv, masc, [role]).
noun(dezember, masc, [month, time, mass]).
noun(diakon, masc, [role]).
noun(dialekt, masc, []).
noun(dialog, masc, []).
noun(diamant, masc, []).
noun(dichter, masc, [title, role]).
noun(dieb, masc, [role]).
noun(diebstahl, masc, [umlaut_e]).
noun(diener, masc, [role]).
noun(dienst, masc, [mass, e]).
noun(dienstag, masc, [mass, e, time]).
noun(diesel, masc, [mass, same]).
noun(diktator, masc, [en, role]).
noun(dinosaurier, masc, [same]).
noun(diplomat, masc, [weak, role]).
noun(direktor, masc, [en, title, role]).
noun(dirigent, masc, [role]).
noun(discounter, masc, []).
noun(diskurs, masc, []).
noun(diskus, masc, [se]).
noun(dj, masc, [s, capitals, role]).
noun(docht, masc, []).
noun(doktor, masc, [en, role, title]).
noun(dolch, masc, []).
noun(dollar, masc, [measure, s, same]).
noun(dolmetscher, masc, [role]).
noun(dom, masc, []).
noun(döner, masc, []).
noun(donner, masc, [mass, same]).
noun(donnerstag, masc, [mass, e, time]).
noun(dorn, masc, [en]).
noun(download, masc, [s]).
noun(dozent, masc, [role]).
noun('dr.', masc, [title, same, uninflected]).
noun(drache, masc, []).
noun(drachen, masc, []).
noun(draht, masc, [umlaut_e]).
noun(drang, masc, [mass, zu]).
noun(dreck, masc, [mass]).
noun(dreh, masc, [s]).
noun(drink, masc, [s]).
noun(druck, masc, [mass, umlaut_e]).
noun(drucker, masc, []).
noun(dschungel, masc, []).
noun(dübel, masc, []).
noun(duft, masc, [umlaut_e]).
noun(dünger, masc, [mass, same]).
noun(dünkel, masc, [mass]).
noun(dunst, masc, [mass]).
noun(durchbruch, masc, [umlaut_e]).
noun(durchgang, masc, [umlaut_e]).
noun(durchschnitt, masc, [mass, e]).
noun(durst, masc, [mass]).
noun(efeu, masc, [mass]).
noun(effekt, masc, []).
noun(egoist, masc, [role]).
noun(ehemann, masc, [er, role]).
noun(ehrgeiz, masc, [mass, zu]).
noun(eid, masc, []).
noun(eifer, masc, [mass]).
noun(eigentümer, masc, [role]).
noun(eimer, masc, []).
noun(einblick, masc, [mass, e]).
noun(einbrecher, masc, [role]).
noun(einbruch, masc, [umlaut_e]).
noun(eindruck, masc, [umlaut_e, dass, mass]).
noun(einfall, masc, [umlaut_e, dass, zu]).
noun(einfluss, masc, [mass, umlaut_e]).
noun(eingang, masc, [umlaut_e]).
noun(eingriff, masc, []).
noun(einkauf, masc, [umlaut_e]).
noun(einklang, masc, [mass]).
noun(einlass, masc, [mass]).
noun(einsatz, masc, [mass, umlaut_e]).
noun(einschlag, masc, [umlaut_e]).
noun(einschnitt, masc, []).
noun(einschub, masc, [umlaut_e]).
noun(einspruch, masc, [umlaut_e]).
noun(einstieg, masc, []).
noun(einsturz, masc, [umlaut_e]).
noun(eintopf, masc, [mass, umlaut_e]).
noun(eintrag, masc, [umlaut_e]).
noun(eintritt, masc, [mass, e]).
noun(einwand, masc, [umlaut_e, dass]).
noun(einwanderer, masc, [role]).
noun(einwohner, masc, [role]).
noun(einwurf, masc, [umlaut_e]).
noun(einzelhandel, masc, [mass]).
noun(einzug, masc, [umlaut_e]).
noun(eisbär, masc, [weak]).
noun(ekel, masc, [mass]).
noun(elan, masc, [mass]).
noun(elch, masc, []).
noun(elefant, masc, []).
noun(elektriker, masc, [role]).
noun(elfmeter, masc, []).
noun(ellbogen, masc, []).
noun(emigrant, masc, [role]).
noun(empfang, masc, [umlaut_e]).
noun(empfänger, masc, [role]).
noun(engel, masc, []).
noun(engländer, masc, [role]).
noun(engpass, masc, [umlaut_e]).
noun(enkel, masc, [role]).
noun(enthusiasmus, masc, [mass]).
noun(entscheid, masc, []).
noun(entschluss, masc, [umlaut_e, zu]).
noun(entwickler, masc, [role]).
noun(entwurf, masc, [umlaut_e]).
noun(entzug, masc, [mass]).
noun(erbe, masc, [role]).
noun(erdrutsch, masc, []).
noun(erdteil, masc, []).
noun(erfinder, masc, [role]).
noun(erfolg, masc, [mass, e]).
noun(erguss, masc, [umlaut_e]).
noun(erlass, masc, []).
noun(erlös, masc, []).
noun(ernst, masc, [mass]).
noun(erreger, masc, []).
noun(ersatz, masc, [mass]).
noun(ertrag, masc, [umlaut_e]).
noun(erwerb, masc, [mass]).
noun(erzähler, masc, [role]).
noun(erzeuger, masc, [role]).
noun(erzieher, masc, [role]).
noun(esel, masc, []).
noun(espresso, masc, [mass, s]).
noun(essig, masc, [mass]).
noun(etat, masc, [s]).
noun(eur, masc, [same, uninflected, measure]).
noun(euro, masc, [measure, s, same]).
noun(europäer, masc, [role]).
noun(exkurs, masc, []).
noun(experte, masc, [role]).
noun(export, masc, [mass, e]).
noun(extrakt, masc, []).
noun(extremist, masc, [role]).
noun(exzess, masc, []).
noun(fächer, masc, []).
noun(fachmann, masc, [er, role]).
noun(faden, masc, [umlaut]).
noun(fahrer, masc, [role]).
noun(fahrgast, masc, [umlaut_e, role]).
noun(fahrplan, masc, [umlaut_e]).
noun(fahrstuhl, masc, [umlaut_e]).
noun(faktor, masc, [en]).
noun(falke, masc, []).
noun(fall, masc, [umlaut_e, dass]).
noun(fallschirm, masc, []).
noun(falter, masc, []).
noun(fan, masc, [s]).
noun(fang, masc, [umlaut_e]).
noun(fasan, masc, []).
noun(fasching, masc, [mass]).
noun(faschismus, masc, [mass]).
noun(faschist, masc, [role]).
noun(favorit, masc, [weak, role]).
noun(februar, masc, [month, time, mass]).
noun(fehler, masc, [zu]).
noun(feierabend, masc, [mass, e, time]).
noun(feiertag, masc, [time]).
noun(feind, masc, [role]).
noun(fels, masc, [weak, en]).
noun(felsen, masc, []).
noun(fernseher, masc, []).
noun(fetzen, masc, []).
noun(film, masc, []).
noun(filter, masc, []).
noun(finanzier, masc, [s, role]).
noun(finanzminister, masc, [role, title]).
noun(finger, masc, []).
noun(finne, masc, [role]).
noun(fisch, masc, [mass, e]).
noun(fischer, masc, [role]).
noun(fiskus, masc, [singular, uninflected]).
noun(fjord, masc, []).
noun(fleck, masc, [en, e]).
noun(flegel, masc, []).
noun(fleischer, masc, [role]).
noun(fleiß, masc, [mass]).
noun(flieder, masc, [mass]).
noun(flieger, masc, []).
noun(flirt, masc, [s]).
noun(floh, masc, [umlaut_e]).
noun(flop, masc, [s]).
noun(fluch, masc, [umlaut_e]).
noun(flüchtling, masc, [role]).
noun(fluchtpunkt, masc, []).
noun(fluchtweg, masc, []).
noun(flug, masc, [umlaut_e]).
noun(flügel, masc, []).
noun(flughafen, masc, [umlaut]).
noun(flur, masc, []).
noun(fluss, masc, [umlaut_e]).
noun(flyer, masc, []).
noun(fokus, masc, [mass, uninflected]).
noun(follower, masc, []).
noun(fonds, masc, [same, uninflected]).
noun(forscher, masc, [role]).
noun(forst, masc, []).
noun(förster, masc, [role]).
noun(fortschritt, masc, [mass, e]).
noun(fotograf, masc, [weak, role]).
noun(frachter, masc, []).
noun(frack, masc, [umlaut_e]).
noun(franken, masc, [measure]).
noun(franzose, masc, [role]).
noun(freistoß, masc, [umlaut_e]).
noun(freitag, masc, [mass, e, time]).
noun(freund, masc, [role]).
noun(frevel, masc, []).
noun(friede, masc, [mixed, mass]).
noun(frieden, masc, [mass]).
noun(friedhof, masc, [umlaut_e]).
noun(friseur, masc, [role]).
noun(frosch, masc, [umlaut_e]).
noun(frost, masc, [mass, umlaut_e]).
noun(frühling, masc, [mass, e, time]).
noun(frust, masc, [mass]).
noun(fuchs, masc, [umlaut_e]).
noun(führer, masc, [role]).
noun(fund, masc, []).
noun(funk, masc, [mass]).
noun(funke, masc, [mixed]).
noun(funktionär, masc, [role]).
noun(fürsprecher, masc, []).
noun(fürst, masc, [weak, title, role]).
noun(fuß, masc, [umlaut_e, measure]).
noun(fußball, masc, [mass, umlaut_e]).
noun(fußballer, masc, [role]).
noun(fußboden, masc, [umlaut]).
noun(fußgänger, masc, [role]).
noun(gag, masc, [s]).
noun(galgen, masc, []).
noun(gang, masc, [umlaut_e]).
noun(gangster, masc, [role]).
noun(garant, masc, []).
noun(garten, masc, [umlaut]).
noun(gärtner, masc, [role]).
noun(gast, masc, [umlaut_e, role]).
noun(gastgeber, masc, [role]).
noun(gasthof, masc, [umlaut_e]).
noun(gatte, masc, [role]).
noun(gaul, masc, [umlaut_e]).
noun(gaumen, masc, []).
noun(gauner, masc, [role]).
noun(gebrauch, masc, [mass]).
noun(geburtstag, masc, [mass, e, time]).
noun(gedanke, masc, [mixed, dass, zu, wh]).
noun(gefährte, masc, [role]).
noun(gefallen, masc, [mass, same]).
noun(gegensatz, masc, [umlaut_e]).
noun(gegenspieler, masc, []).
noun(gegenstand, masc, [umlaut_e]).
noun(gegenwert, masc, []).
noun(gegner, masc, [role]).
noun(gehalt, masc, []).
noun(gehilfe, masc, [role]).
noun(gehorsam, masc, [mass]).
noun(gehweg, masc, []).
noun(geier, masc, []).
noun(geist, masc, [mass, er]).
noun(geiz, masc, [mass]).
noun(gemahl, masc, [role]).
noun(gemeinderat, masc, [umlaut_e]).
noun(general, masc, [title, role, umlaut_e]).
noun(generator, masc, [en]).
noun(genitiv, masc, []).
noun(genosse, masc, [title, role]).
noun(genuss, masc, [mass, umlaut_e]).
noun(geograf, masc, [weak, role]).
noun(gerichtshof, masc, [umlaut_e]).
noun(germane, masc, [role]).
noun(geruch, masc, [umlaut_e]).
noun(gesang, masc, [mass, umlaut_e]).
noun(geschäftsführer, masc, [title, role]).
noun(geschäftsmann, masc, [er, role]).
noun(geschmack, masc, [mass, umlaut_e]).
noun(geselle, masc, [role]).
noun(gesellschafter, masc, [role]).
noun(gesetzgeber, masc, [role]).
noun(gesichtspunkt, masc, []).
noun(gestalter, masc, [role]).
noun(gestank, masc, [mass]).
noun(gewahrsam, masc, [mass]).
noun(gewerkschafter, masc, [role]).
noun(gewinn, masc, [mass, e]).
noun(gewinner, masc, [role]).
noun(giebel, masc, []).
noun(gipfel, masc, []).
noun(gips, masc, [mass]).
noun(gitarrist, masc, [role]).
noun(glanz, masc, [mass]).
noun(glaube, masc, [mixed, mass, dass, zu]).
noun(glauben, masc, [dass, mass]).
noun(gläubiger, masc, [role]).
noun(gletscher, masc, []).
noun(globus, masc, [foreign]).
noun(gong, masc, [s]).
noun(gorilla, masc, []).
noun(gott, masc, [er, title, mass]).
noun(götze, masc, []).
noun(gouverneur, masc, [title, role]).
noun(graben, masc, [umlaut]).
noun(grad, masc, [measure, same, e]).
noun(graf, masc, [weak, title, role]).
noun(graus, masc, [mass]).
noun(greis, masc, []).
noun(grieche, masc, [role]).
noun(griff, masc, []).
noun(groll, masc, [mass]).
noun(groschen, masc, []).
noun(großvater, masc, [umlaut, title, role]).
noun(grund, masc, [mass, umlaut_e, zu, dass, wh]).
noun(gründer, masc, [role]).
noun(grundriss, masc, []).
noun(grundsatz, masc, [umlaut_e, dass]).
noun(gruß, masc, [umlaut_e]).
noun(gulasch, masc, [mass]).
noun(gulden, masc, [measure]).
noun(gummi, masc, [mass, s]).
noun(gürtel, masc, []).
noun(guru, masc, [s]).
noun(guss, masc, [umlaut_e]).
noun(gutachter, masc, [role]).
noun(gutschein, masc, []).
noun(hacker, masc, [role]).
noun(hafen, masc, [umlaut]).
noun(hafer, masc, [mass]).
noun(häftling, masc, [role]).
noun(hagel, masc, [mass]).
noun(hahn, masc, [umlaut_e]).
noun(hai, masc, []).
noun(hain, masc, []).
noun(haken, masc, []).
noun(halm, masc, []).
noun(hals, masc, [umlaut_e]).
noun(halt, masc, [mass, e]).
noun(hammer, masc, [umlaut]).
noun(hamster, masc, []).
noun(handball, masc, [mass, umlaut_e]).
noun(handel, masc, [mass]).
noun(händler, masc, [role]).
noun(handschuh, masc, []).
noun(handwerker, masc, [role]).
noun(hang, masc, [umlaut_e]).
noun(happen, masc, []).
noun(harn, masc, [mass]).
noun(hase, masc, []).
noun(hashtag, masc, [s]).
noun(hass, masc, [mass]).
noun(hauch, masc, [mass]).
noun(haufen, masc, [measure]).
noun(häuptling, masc, [role]).
noun(hauptmann, masc, [er, title, role]).
noun(hausarzt, masc, [umlaut_e, role]).
noun(haushalt, masc, []).
noun(hausmeister, masc, [role]).
noun(hebel, masc, []).
noun(hecht, masc, []).
noun(heide, masc, [role]).
noun(hektar, masc, [measure, same]).
noun(held, masc, [weak]).
noun(helfer, masc, [role]).
noun(helm, masc, []).
noun(hengst, masc, []).
noun(henkel, masc, []).
noun(herausforderer, masc, [role]).
noun(herausgeber, masc, [role]).
noun(herbst, masc, [mass, e, time]).
noun(herd, masc, []).
noun(hering, masc, []).
noun(herr, masc, [weak, title]).
noun(herrscher, masc, [role]).
noun(hersteller, masc, [role]).
noun(herzog, masc, [umlaut_e]).
noun(hieb, masc, []).
noun(himmel, masc, []).
noun(hintergrund, masc, [umlaut_e]).
noun(hintern, masc, []).
noun(hinweis, masc, [dass]).
noun(hirsch, masc, []).
noun(hirte, masc, [role]).
noun(historiker, masc, [role]).
noun(hit, masc, [s]).
noun(hochmut, masc, [mass]).
noun(hochsommer, masc, [time]).
noun(hocker, masc, []).
noun(hof, masc, [umlaut_e]).
noun(höhepunkt, masc, []).
noun(hohn, masc, [mass]).
noun(holländer, masc, [role]).
noun(honig, masc, [mass]).
noun(hörer, masc, [role]).
noun(horizont, masc, []).
noun(horror, masc, [mass]).
noun(hort, masc, []).
noun('hr.', masc, [title, same, uninflected]).
noun(hubschrauber, masc, []).
noun(huf, masc, []).
noun(hügel, masc, []).
noun(hummer, masc, []).
noun(humor, masc, [mass]).
noun(hund, masc, []).
noun(hunger, masc, [mass]).
noun(husten, masc, [mass]).
noun(hut, masc, [umlaut_e]).
noun(hüter, masc, [role]).
noun(hype, masc, [s]).
noun(idealist, masc, [role]).
noun(ideologe, masc, [role]).
noun(idiot, masc, [weak, role]).
noun(igel, masc, []).
noun(imbiss, masc, []).
noun(imperativ, masc, []).
noun(import, masc, [mass, e]).
noun(impuls, masc, []).
noun(inder, masc, [role]).
noun(index, masc, [e, uninflected]).
noun(indianer, masc, [role]).
noun(indikator, masc, [en]).
noun(infarkt, masc, []).
noun(infekt, masc, []).
noun(infinitiv, masc, []).
noun(influencer, masc, [role]).
noun(informatiker, masc, [role]).
noun(ingenieur, masc, [title, role]).
noun(ingwer, masc, [mass]).
noun(inhaber, masc, [role]).
noun(inhalt, masc, [mass, e]).
noun(initiator, masc, [en, role]).
noun(innenminister, masc, [role, title]).
noun(input, masc, [s]).
noun(insasse, masc, [role]).
noun(inspekteur, masc, [role]).
noun(inspektor, masc, [en, title, role]).
noun(instinkt, masc, []).
noun(intendant, masc, [role]).
noun(interessent, masc, [role]).
noun(investor, masc, [en, role]).
noun(iraker, masc, [role]).
noun(iraner, masc, [role]).
noun(ire, masc, [role]).
noun(irrsinn, masc, [mass]).
noun(irrtum, masc, [er, dass]).
noun(islam, masc, [mass]).
noun(islamist, masc, [role]).
noun(israeli, masc, [role]).
noun(italiener, masc, [role]).
noun(jäger, masc, [role]).
noun(jahrgang, masc, [umlaut_e]).
noun(jahrmarkt, masc, [umlaut_e]).
noun(jammer, masc, [mass]).
noun(jänner, masc, [month, time, mass]).
noun(januar, masc, [month, time, mass]).
noun(japaner, masc, [role]).
noun(jargon, masc, [s]).
noun(jazz, masc, [mass]).
noun(jet, masc, [s]).
noun(job, masc, [s]).
noun(joghurt, masc, [mass, s]).
noun(joker, masc, []).
noun(journalismus, masc, [mass]).
noun(journalist, masc, [role]).
noun(jubel, masc, [mass]).
noun(jude, masc, [role]).
noun(juli, masc, [month, time, mass]).
noun(junge, masc, []).
noun(juni, masc, [month, time, mass]).
noun(junior, masc, [en]).
noun(jurist, masc, [role]).
noun(juror, masc, [en, role]).
noun(kabeljau, masc, [mass]).
noun(kadaver, masc, []).
noun(kader, masc, []).
noun(käfer, masc, []).
noun(kaffee, masc, [mass, s]).
noun(käfig, masc, []).
noun(kahn, masc, [umlaut_e]).
noun(kai, masc, [s]).
noun(kaiser, masc, [title, role]).
noun(kakao, masc, [mass]).
noun(kaktus, masc, [foreign]).
noun(kalender, masc, []).
noun(kalk, masc, [mass]).
noun(kamerad, masc, [weak, role]).
noun(kamin, masc, []).
noun(kamm, masc, [umlaut_e]).
noun(kampf, masc, [mass, umlaut_e]).
noun(kämpfer, masc, [role]).
noun(kanadier, masc, [role, same]).
noun(kanal, masc, [umlaut_e]).
noun(kandidat, masc, [weak, role]).
noun(kanister, masc, [measure]).
noun(kanton, masc, []).
noun(kanzler, masc, [title, role]).
noun(kapitalismus, masc, [mass]).
noun(kapitän, masc, [title, role]).
noun(kaplan, masc, [umlaut_e, title]).
noun(kardinal, masc, [title, umlaut_e]).
noun(karneval, masc, [mass]).
noun(karpfen, masc, []).
noun(karren, masc, []).
noun(karton, masc, [s, measure]).
noun(käse, masc, [mass, same]).
noun(kassierer, masc, [role]).
noun(kasten, masc, [umlaut, measure]).
noun(kasus, masc, [same, uninflected]).
noun(katalog, masc, []).
noun(kater, masc, []).
noun(katholik, masc, [weak, role]).
noun(kauf, masc, [mass, umlaut_e]).
noun(käufer, masc, [role]).
noun(kaufmann, masc, [er, role]).
noun(kauz, masc, [umlaut_e]).
noun(kaviar, masc, [mass]).
noun(keeper, masc, [role]).
noun(kegel, masc, []).
noun(keil, masc, []).
noun(keim, masc, []).
noun(keks, masc, []).
noun(kelch, masc, []).
noun(keller, masc, []).
noun(kellner, masc, [role]).
noun(kenner, masc, [role]).
noun(kerker, masc, []).
noun(kerl, masc, []).
noun(kern, masc, []).
noun(kessel, masc, []).
noun(ketchup, masc, [mass]).
noun(kiefer, masc, []).
noun(kies, masc, [mass]).
noun(kilometer, masc, [measure]).
noun(kindergarten, masc, [umlaut]).
noun(kinderwagen, masc, []).
noun(kiosk, masc, []).
noun(kitsch, masc, [mass]).
noun(kitt, masc, [mass]).
noun(kittel, masc, []).
noun(kläger, masc, [role]).
noun(klang, masc, [umlaut_e]).
noun(klaps, masc, []).
noun(klatsch, masc, [mass]).
noun(klecks, masc, []).
noun(klee, masc, [mass]).
noun(klempner, masc, [role]).
noun(klick, masc, [s]).
noun(klient, masc, [role]).
noun(klimawandel, masc, [mass]).
noun(kloß, masc, [umlaut_e]).
noun(klotz, masc, [umlaut_e]).
noun(klub, masc, [s]).
noun(klumpen, masc, []).
noun(km, masc, [small, measure, same, uninflected]).
noun(knabe, masc, [role]).
noun(knall, masc, []).
noun(knast, masc, [mass, umlaut_e]).
noun(knauf, masc, [umlaut_e]).
noun(knecht, masc, [role]).
noun(knick, masc, []).
noun(kniff, masc, []).
noun(knirps, masc, []).
noun(knoblauch, masc, [mass]).
noun(knöchel, masc, []).
noun(knochen, masc, []).
noun(knödel, masc, []).
noun(knopf, masc, [umlaut_e]).
noun(knoten, masc, []).
noun(knüppel, masc, []).
noun(koch, masc, [umlaut_e]).
noun(kocher, masc, []).
noun(köder, masc, []).
noun(kodex, masc, [e]).
noun(koffer, masc, []).
noun(kohl, masc, [mass]).
noun(kohlenstoff, masc, [mass]).
noun(kolben, masc, []).
noun(kollaps, masc, []).
noun(kollege, masc, [title]).
noun(koloss, masc, []).
noun(komet, masc, [weak]).
noun(komfort, masc, [mass]).
noun(komiker, masc, [role]).
noun(kommandant, masc, [role]).
noun(kommandeur, masc, [role]).
noun(kommentar, masc, []).
noun(kommilitone, masc, []).
noun(kommissar, masc, [title, role]).
noun(kommunismus, masc, [mass]).
noun(kommunist, masc, [role]).
noun(kompass, masc, []).
noun(komplex, masc, []).
noun(komplize, masc, []).
noun(komponist, masc, [role]).
noun(kompost, masc, [mass]).
noun(kompressor, masc, [en]).
noun(kompromiss, masc, []).
noun(konflikt, masc, [e]).
noun(kongress, masc, []).
noun(könig, masc, [title, role]).
noun(konjunktiv, masc, []).
noun(konkurrent, masc, [role]).
noun(konkurs, masc, [mass, e]).
noun(konsens, masc, [mass, e]).
noun(konsonant, masc, []).
noun(konsum, masc, [mass]).
noun(konsument, masc, [role]).
noun(kontakt, masc, [mass, e]).
noun(kontext, masc, []).
noun(kontinent, masc, [e]).
noun(kontrast, masc, []).
noun(kontrolleur, masc, [role]).
noun(konvent, masc, [e]).
noun(konvoi, masc, [s]).
noun(konzern, masc, []).
noun(koordinator, masc, [en, role]).
noun(kopf, masc, [umlaut_e]).
noun(korb, masc, [umlaut_e]).
noun(koreaner, masc, [role]).
noun(korken, masc, []).
noun(körper, masc, []).
noun(korpus, masc, [singular, uninflected]).
noun(korrespondent, masc, [role]).
noun(korridor, masc, []).
noun(kosmonaut, masc, [weak]).
noun(kosmos, masc, [singular, uninflected]).
noun(kot, masc, [mass]).
noun(krach, masc, [mass]).
noun(kragen, masc, []).
noun(kram, masc, [mass]).
noun(krampf, masc, [umlaut_e]).
noun(kran, masc, [umlaut_e]).
noun(kranich, masc, []).
noun(kranz, masc, [umlaut_e]).
noun(krater, masc, []).
noun(krawall, masc, []).
noun(krebs, masc, [mass, e]).
noun(kredit, masc, [mass, e]).
noun(kreis, masc, []).
noun(kreislauf, masc, [umlaut_e]).
noun(krieg, masc, [mass, e]).
noun(krieger, masc, [role]).
noun(krimi, masc, []).
noun(kristall, masc, [mass, e]).
noun(kritiker, masc, [role]).
noun(kroate, masc, [role]).
noun(krug, masc, [umlaut_e]).
noun(krümel, masc, []).
noun(kübel, masc, []).
noun(kubikmeter, masc, [measure]).
noun(kuchen, masc, [mass, same]).
noun(kuckuck, masc, []).
noun(kugelschreiber, masc, []).
noun(kühler, masc, []).
noun(kühlschrank, masc, [umlaut_e]).
noun(kuli, masc, []).
noun(kult, masc, []).
noun(kümmel, masc, [mass]).
noun(kummer, masc, [mass]).
noun(kumpel, masc, [role]).
noun(kunde, masc, [role]).
noun(kundendienst, masc, [e, mass]).
noun(künstler, masc, [role]).
noun(kurator, masc, [en, role]).
noun(kürbis, masc, [se]).
noun(kurde, masc, [role]).
noun(kurier, masc, [role]).
noun(kurs, masc, [mass, e]).
noun(kuss, masc, [umlaut_e]).
noun(kutter, masc, []).
noun(l, masc, [small, measure, same, uninflected]).
noun(lachs, masc, [mass, e]).
noun(lack, masc, [mass, e]).
noun(laden, masc, [umlaut]).
noun(laib, masc, [measure]).
noun(laie, masc, [role]).
noun(landkreis, masc, []).
noun(landtag, masc, []).
noun(landwirt, masc, [role]).
noun(lappen, masc, []).
noun(laptop, masc, [s]).
noun(lärm, masc, [mass]).
noun(laser, masc, []).
noun(laster, masc, []).
noun(lastwagen, masc, []).
noun(lauch, masc, [mass]).
noun(lauf, masc, [umlaut_e]).
noun(läufer, masc, [role]).
noun(laut, masc, []).
noun(lautsprecher, masc, []).
noun(lavendel, masc, [mass]).
noun(lebenslauf, masc, [umlaut_e]).
noun(leguan, masc, []).
noun(lehm, masc, [mass]).
noun(lehrer, masc, [role]).
noun(lehrling, masc, [role]).
noun(leib, masc, [er]).
noun(leichnam, masc, []).
noun(leichtathlet, masc, [weak]).
noun(leichtsinn, masc, [mass]).
noun(leiter, masc, [role]).
noun(leitfaden, masc, [umlaut]).
noun(lektor, masc, [en, role]).
noun(lenker, masc, []).
noun(leopard, masc, [weak]).
noun(leser, masc, [role]).
noun(leuchter, masc, []).
noun(leutnant, masc, [s, title, role]).
noun(level, masc, [s]).
noun(liberalismus, masc, [mass]).
noun(lidschatten, masc, []).
noun(liebhaber, masc, [role]).
noun(liebling, masc, [role]).
noun(lieferant, masc, [role]).
noun(lift, masc, []).
noun(likör, masc, [mass, e]).
noun(linguist, masc, [role]).
noun(link, masc, [s]).
noun(liter, masc, [measure]).
noun(lkw, masc, [s, capitals]).
noun(lobbyist, masc, [role]).
noun(lockdown, masc, [s]).
noun(löffel, masc, [measure]).
noun(lohn, masc, [mass, umlaut_e]).
noun(look, masc, [s]).
noun(lorbeer, masc, [mass, en]).
noun(lord, masc, [s, title, role]).
noun(löwe, masc, []).
noun(luchs, masc, []).
noun(lügner, masc, [role]).
noun(lump, masc, [weak]).
noun(lumpen, masc, []).
noun(luxus, masc, [uninflected, mass]).
noun(m, masc, [small, measure, same, uninflected]).
noun(magen, masc, [umlaut]).
noun(magier, masc, [role, same]).
noun(magnet, masc, [e, en]).
noun(mai, masc, [month, time, mass]).
noun(mais, masc, [mass]).
noun(major, masc, [title, role]).
noun(makel, masc, []).
noun(makler, masc, [role]).
noun(maler, masc, [role]).
noun(manager, masc, [role]).
noun(mandant, masc, [role]).
noun(mangel, masc, [mass, umlaut]).
noun(mann, masc, [er]).
noun(mantel, masc, [umlaut]).
noun(marathon, masc, [s]).
noun(marder, masc, []).
noun(markt, masc, [umlaut_e]).
noun(marmor, masc, [mass]).
noun(marsch, masc, [umlaut_e]).
noun(märtyrer, masc, [role]).
noun(märz, masc, [month, time, mass]).
noun(maßstab, masc, [umlaut_e]).
noun(mast, masc, [en]).
noun(mathematiker, masc, [role]).
noun(matrose, masc, [role]).
noun(maulesel, masc, []).
noun(maulkorb, masc, [umlaut_e]).
noun(maulwurf, masc, [umlaut_e]).
noun(maurer, masc, [role]).
noun(mäzen, masc, [e]).
noun(mechaniker, masc, [role]).
noun(mechanismus, masc, []).
noun(mediziner, masc, [role]).
noun(meißel, masc, []).
noun(meister, masc, [title, role]).
noun(mensch, masc, [weak, role]).
noun(mentor, masc, [en, role]).
noun(meridian, masc, []).
noun(meteor, masc, []).
noun(meter, masc, [measure]).
noun(metzger, masc, [role]).
noun(mexikaner, masc, [role]).
noun(mieter, masc, [role]).
noun(migrant, masc, [role]).
noun(millimeter, masc, [measure]).
noun(millionär, masc, [role]).
noun(minister, masc, [title, role]).
noun(ministerpräsident, masc, [title, role]).
noun(missbrauch, masc, [mass, umlaut_e]).
noun(misserfolg, masc, []).
noun(mist, masc, [mass]).
noun(mister, masc, [title, role]).
noun(mitarbeiter, masc, [role]).
noun(mitbürger, masc, [role]).
noun(mitschüler, masc, [role]).
noun(mittag, masc, [mass, time]).
noun(mittelpunkt, masc, []).
noun(mittwoch, masc, [mass, e, time]).
noun(mix, masc, []).
noun(mixer, masc, []).
noun(mm, masc, [small, measure, same, uninflected]).
noun(mob, masc, [s]).
noun(moderator, masc, [en, role]).
noun(modus, masc, [singular, uninflected]).
noun(mohn, masc, [mass]).
noun(moment, masc, [e, time]).
noun(monarch, masc, [weak, role]).
noun(monat, masc, [time, measure]).
noun(mönch, masc, [role]).
noun(mond, masc, []).
noun(monitor, masc, [en, e]).
noun(montag, masc, [mass, e, time]).
noun(monteur, masc, [role]).
noun(mops, masc, [umlaut_e]).
noun(mord, masc, [mass, e]).
noun(mörder, masc, [role]).
noun(morgen, masc, [time]).
noun(mörtel, masc, [mass]).
noun(moslem, masc, [s, role]).
noun(motor, masc, [en]).
noun('mr.', masc, [title, same, uninflected]).
noun(muffel, masc, []).
noun(mulch, masc, [mass]).
noun(müll, masc, [mass]).
noun(müller, masc, [role]).
noun(mund, masc, [er]).
noun(musiker, masc, [role]).
noun(muskel, masc, [en]).
noun(muslim, masc, [role]).
noun(mut, masc, [mass, zu]).
noun(mythos, masc, [foreign]).
noun(nabel, masc, []).
noun(nachbar, masc, [weak, role]).
noun(nachbau, masc, [ten]).
noun(nachdruck, masc, [mass]).
noun(nachfolger, masc, [role]).
noun(nachhall, masc, [mass]).
noun(nachklang, masc, [umlaut_e]).
noun(nachkomme, masc, [role]).
noun(nachlass, masc, [umlaut_e]).
noun(nachmittag, masc, [time]).
noun(nachruf, masc, []).
noun(nachschub, masc, [mass]).
noun(nachteil, masc, [dass, zu]).
noun(nachtisch, masc, [mass, e]).
noun(nachtrag, masc, [umlaut_e]).
noun(nachweis, masc, [dass, wh]).
noun(nachwuchs, masc, [mass]).
noun(nacken, masc, []).
noun(nagel, masc, [umlaut]).
noun(nahverkehr, masc, [mass]).
noun(name, masc, [mixed]).
noun(napf, masc, [umlaut_e]).
noun(narr, masc, [weak, role]).
noun(nationalismus, masc, [mass]).
noun(nationalist, masc, [role]).
noun(nazi, masc, [role]).
noun(nebel, masc, [mass, same]).
noun(neffe, masc, [title, role]).
noun(neid, masc, [mass]).
noun(nektar, masc, [mass]).
noun(nerv, masc, [en]).
noun(neuling, masc, [role]).
noun(newsletter, masc, []).
noun(niedergang, masc, [mass]).
noun(niederländer, masc, [role]).
noun(niederschlag, masc, [mass, umlaut_e]).
noun(nominativ, masc, []).
noun(nonsens, masc, [mass]).
noun(norden, masc, [mass]).
noun(nordosten, masc, [mass]).
noun(nordwesten, masc, [mass]).
noun(norweger, masc, [role]).
noun(notar, masc, [role]).
noun(notfall, masc, [umlaut_e]).
noun(notstand, masc, [umlaut_e]).
noun(november, masc, [month, time, mass]).
noun(nutzen, masc, [mass]).
noun(nutzer, masc, [role]).
noun(oberbürgermeister, masc, [role, title]).
noun(oberst, masc, [weak, title, role]).
noun(ochse, masc, []).
noun(ofen, masc, [umlaut]).
noun(offizier, masc, [role]).
noun(ökonom, masc, [weak, role]).
noun(oktober, masc, [month, time, mass]).
noun(oldtimer, masc, []).
noun(onkel, masc, [title, role]).
noun(opa, masc, [mass, s, title]).
noun(optiker, masc, [role]).
noun(optimismus, masc, [mass]).
noun(optimist, masc, [role]).
noun(orden, masc, []).
noun(ordner, masc, []).
noun(organisator, masc, [en, role]).
noun(organismus, masc, []).
noun(orient, masc, [mass]).
noun(orkan, masc, []).
noun(ort, masc, [mass, e]).
noun(osten, masc, [mass]).
noun(österreicher, masc, [role]).
noun(output, masc, [s]).
noun(ozean, masc, []).
noun(pächter, masc, [role]).
noun(pädagoge, masc, [role]).
noun(pakt, masc, []).
noun(palast, masc, [umlaut_e]).
noun(palästinenser, masc, [role]).
noun(panther, masc, []).
noun(pantoffel, masc, [en]).
noun(panzer, masc, []).
noun(papa, masc, [mass, s, title]).
noun(papagei, masc, [en]).
noun(papst, masc, [title, umlaut_e]).
noun(paragraf, masc, [weak]).
noun(paragraph, masc, [weak]).
noun(parameter, masc, []).
noun(parcours, masc, [same, uninflected]).
noun(park, masc, [s]).
noun(parkplatz, masc, [umlaut_e]).
noun(part, masc, [s]).
noun(parteitag, masc, []).
noun(partner, masc, [role]).
noun(pass, masc, [umlaut_e]).
noun(passagier, masc, [role]).
noun(passant, masc, [role]).
noun(pastor, masc, [en, title, role]).
noun(pate, masc, [role]).
noun(patient, masc, [role]).
noun(patriarch, masc, [weak]).
noun(patriot, masc, [weak, role]).
noun(patron, masc, [role]).
noun(pavian, masc, []).
noun(pavillon, masc, [s]).
noun(pc, masc, [s, capitals]).
noun(pegel, masc, []).
noun(pelz, masc, []).
noun(pendler, masc, [role]).
noun(pensionär, masc, [role]).
noun(personenwagen, masc, []).
noun(pessimismus, masc, [mass]).
noun(pessimist, masc, [role]).
noun(pfad, masc, []).
noun(pfahl, masc, [umlaut_e]).
noun(pfarrer, masc, [title, role]).
noun(pfau, masc, [en]).
noun(pfeffer, masc, [mass]).
noun(pfeil, masc, []).
noun(pfeiler, masc, []).
noun(pfennig, masc, [measure, same, e]).
noun(pfiff, masc, []).
noun(pfirsich, masc, []).
noun(pfleger, masc, [role]).
noun(pflock, masc, [umlaut_e]).
noun(pflug, masc, [umlaut_e]).
noun(pfosten, masc, []).
noun(philosoph, masc, [weak, role]).
noun(physiker, masc, [role]).
noun(pianist, masc, [role]).
noun(pickel, masc, []).
noun(pilger, masc, [role]).
noun(pilot, masc, [weak, role]).
noun(pilz, masc, []).
noun(pinguin, masc, []).
noun(pinsel, masc, []).
noun(pionier, masc, [role]).
noun(pirat, masc, [weak, role]).
noun(pkw, masc, [s, capitals]).
noun(plan, masc, [umlaut_e, zu, dass]).
noun(planer, masc, [role]).
noun(planet, masc, [weak]).
noun(platz, masc, [mass, umlaut_e]).
noun(plausch, masc, []).
noun(plural, masc, []).
noun(pluspunkt, masc, []).
noun(podcast, masc, [s]).
noun(poet, masc, [weak, role]).
noun(pokal, masc, []).
noun(pol, masc, []).
noun(pole, masc, [role]).
noun(politiker, masc, [role]).
noun(polizist, masc, [role]).
noun(pool, masc, [s]).
noun(pop, masc, [mass]).
noun(portugiese, masc, [role]).
noun(postbote, masc, [role]).
noun(posten, masc, []).
noun(praktikant, masc, [role]).
noun(präsident, masc, [role, title]).
noun(prediger, masc, [role]).
noun(preis, masc, []).
noun(premier, masc, [s, title, role]).
noun(premierminister, masc, [title, role]).
noun(preuße, masc, [role]).
noun(priester, masc, [role]).
noun(prinz, masc, [weak, title, role]).
noun(produzent, masc, [role]).
noun('prof.', masc, [title, same, uninflected]).
noun(professor, masc, [en, role, title]).
noun(profi, masc, [role]).
noun(profit, masc, [mass, e]).
noun(programmierer, masc, [role]).
noun(prophet, masc, [weak, role]).
noun(proporz, masc, []).
noun(prospekt, masc, []).
noun(protest, masc, [mass, e]).
noun(protestant, masc, [role]).
noun(proviant, masc, [mass]).
noun(provider, masc, []).
noun(prozess, masc, []).
noun(prozessor, masc, [en]).
noun(prüfer, masc, [role]).
noun(prunk, masc, [mass]).
noun(psychiater, masc, [role]).
noun(psychologe, masc, [role]).
noun(pudding, masc, [mass, s]).
noun(pudel, masc, []).
noun(puder, masc, [mass]).
noun(puffer, masc, []).
noun(pulli, masc, []).
noun(pullover, masc, []).
noun(puls, masc, []).
noun(punkt, masc, []).
noun(purzelbaum, masc, [umlaut_e]).
noun(putsch, masc, []).
noun(qm, masc, [small, measure, same, uninflected]).
noun(quadratmeter, masc, [measure]).
noun(qualm, masc, [mass]).
noun(quark, masc, [mass]).
noun(quatsch, masc, [mass]).
noun(querschnitt, masc, []).
noun(rabatt, masc, [mass, e]).
noun(rabbi, masc, [title, role]).
noun(rabe, masc, []).
noun(rachen, masc, []).
noun(radar, masc, [mass, s]).
noun(radfahrer, masc, [role]).
noun(radius, masc, [foreign]).
noun(rahm, masc, [mass]).
noun(rahmen, masc, []).
noun(rand, masc, [er]).
noun(rang, masc, [umlaut_e]).
noun(rasen, masc, []).
noun(rasierer, masc, []).
noun(rassismus, masc, [mass]).
noun(rassist, masc, [role]).
noun(rat, masc, [mass, umlaut_e, zu]).
noun(ratgeber, masc, [role]).
noun(ratschlag, masc, [umlaut_e, zu]).
noun(raub, masc, [mass]).
noun(räuber, masc, [role]).
noun(rauch, masc, [mass]).
noun(raucher, masc, [role]).
noun(raum, masc, [umlaut_e]).
noun(rausch, masc, [umlaut_e]).
noun(reaktor, masc, [en]).
noun(realismus, masc, [mass]).
noun(realist, masc, [role]).
noun(rebell, masc, [weak, role]).
noun(rechner, masc, []).
noun(rechtsanwalt, masc, [umlaut_e, title, role]).
noun(rechtsstaat, masc, [en]).
noun(recke, masc, []).
noun(redakteur, masc, [role]).
noun(redner, masc, [role]).
noun(referent, masc, [role]).
noun(reflex, masc, []).
noun(regen, masc, [mass]).
noun(regenschirm, masc, []).
noun(regent, masc, [role]).
noun(regisseur, masc, [role]).
noun(reichtum, masc, [mass, er]).
noun(reifen, masc, []).
noun(reiher, masc, []).
noun(reim, masc, []).
noun(reis, masc, [mass]).
noun(reiter, masc, [role]).
noun(reiz, masc, []).
noun(rekord, masc, []).
noun(rektor, masc, [en, title, role]).
noun(rentner, masc, [role]).
noun(report, masc, []).
noun(reporter, masc, [role]).
noun(repräsentant, masc, [role]).
noun(republikaner, masc, [role]).
noun(respekt, masc, [mass]).
noun(rest, masc, []).
noun(retter, masc, [role]).
noun(rettich, masc, []).
noun(rhabarber, masc, [mass]).
noun(rhythmus, masc, [foreign]).
noun(richter, masc, [title, role]).
noun(riegel, masc, []).
noun(riemen, masc, []).
noun(riese, masc, [role]).
noun(ring, masc, []).
noun(riss, masc, []).
noun(ritter, masc, [role]).
noun(rivale, masc, [role]).
noun(roboter, masc, []).
noun(rock, masc, [umlaut_e]).
noun(roggen, masc, [mass]).
noun(rohstoff, masc, []).
noun(roller, masc, []).
noun(rollstuhl, masc, [umlaut_e]).
noun(roman, masc, []).
noun(römer, masc, [role]).
noun(rost, masc, [mass]).
noun(router, masc, []).
noun(rowdy, masc, []).
noun(rubel, masc, [measure]).
noun(rubin, masc, []).
noun(ruck, masc, []).
noun(rückblick, masc, []).
noun(rücken, masc, []).
noun(rückfall, masc, [umlaut_e]).
noun(rückgang, masc, [umlaut_e]).
noun(rückhalt, masc, [mass]).
noun(rucksack, masc, [umlaut_e]).
noun(rückschlag, masc, [umlaut_e]).
noun(rückstand, masc, [mass, umlaut_e]).
noun(rückstoß, masc, [umlaut_e]).
noun(rücktritt, masc, []).
noun(rückzug, masc, [umlaut_e]).
noun(ruf, masc, []).
noun(ruhestand, masc, [mass]).
noun(ruhm, masc, [mass]).
noun(ruin, masc, [mass]).
noun(rum, masc, [mass]).
noun(rumäne, masc, [role]).
noun(rummel, masc, [mass]).
noun(rumpf, masc, [umlaut_e]).
noun(rundfunk, masc, [mass]).
noun(ruß, masc, [mass]).
noun(russe, masc, [role]).
noun(rüssel, masc, []).
noun(saal, masc, [umlaut_e]).
noun(säbel, masc, []).
noun(sachbearbeiter, masc, [role]).
noun(sachse, masc, [role]).
noun(sachverhalt, masc, [dass]).
noun(sack, masc, [umlaut_e]).
noun(safe, masc, [s]).
noun(saft, masc, [mass, umlaut_e]).
noun(salat, masc, [mass, e]).
noun(saldo, masc, [foreign]).
noun(salon, masc, [s]).
noun(same, masc, [mixed]).
noun(sammler, masc, [role]).
noun(samstag, masc, [mass, e, time]).
noun(samt, masc, [mass]).
noun(sand, masc, [mass]).
noun(sänger, masc, [role]).
noun(sanitäter, masc, [role]).
noun(sarg, masc, [umlaut_e]).
noun(sarkophag, masc, []).
noun(satellit, masc, [weak]).
noun(sattel, masc, [umlaut]).
noun(satz, masc, [umlaut_e]).
noun(sauerstoff, masc, [mass]).
noun(säugling, masc, [role]).
noun(saum, masc, [umlaut_e]).
noun(saurier, masc, [same]).
noun(schacht, masc, [umlaut_e]).
noun(schädel, masc, []).
noun(schaden, masc, [mass, umlaut]).
noun(schäfer, masc, [role]).
noun(schäferhund, masc, []).
noun(schaffner, masc, [role]).
noun(schal, masc, [s]).
noun(schall, masc, [mass]).
noun(schalter, masc, []).
noun(schatten, masc, [mass, same]).
noun(schatz, masc, [umlaut_e]).
noun(schauer, masc, []).
noun(schaum, masc, [mass]).
noun(schauplatz, masc, [umlaut_e]).
noun(schauspieler, masc, [role]).
noun(scheck, masc, [s]).
noun(scheich, masc, [s, title, role]).
noun(schein, masc, []).
noun(scheinwerfer, masc, []).
noun(schemel, masc, []).
noun(schenkel, masc, []).
noun(scherz, masc, []).
noun(schick, masc, [mass]).
noun(schiedsrichter, masc, [role]).
noun(schild, masc, []).
noun(schilling, masc, [measure, same, e]).
noun(schimmel, masc, [mass]).
noun(schimmer, masc, []).
noun(schimpanse, masc, []).
noun(schinken, masc, [mass, same]).
noun(schirm, masc, []).
noun(schirmherr, masc, [weak]).
noun(schlaf, masc, [mass]).
noun(schlag, masc, [umlaut_e]).
noun(schlaganfall, masc, [umlaut_e]).
noun(schlager, masc, []).
noun(schlamm, masc, [mass]).
noun(schlauch, masc, [umlaut_e]).
noun(schleier, masc, []).
noun(schleim, masc, [mass]).
noun(schlingel, masc, []).
noun(schlips, masc, []).
noun(schlitten, masc, []).
noun(schlitz, masc, []).
noun(schlosser, masc, [role]).
noun(schlot, masc, []).
noun(schluck, masc, [measure]).
noun(schlund, masc, [umlaut_e]).
noun(schluss, masc, [mass, umlaut_e]).
noun(schlüssel, masc, []).
noun(schmaus, masc, [mass]).
noun(schmerz, masc, [mass, en]).
noun(schmetterling, masc, []).
noun(schmied, masc, [role]).
noun(schmuck, masc, [mass]).
noun(schmutz, masc, [mass]).
noun(schnabel, masc, [umlaut]).
noun(schnaps, masc, [mass, umlaut_e]).
noun(schnee, masc, [mass]).
noun(schneider, masc, [role]).
noun(schnitt, masc, []).
noun(schnitzer, masc, []).
noun(schnuller, masc, []).
noun(schnupfen, masc, [mass]).
noun(schock, masc, [s]).
noun(schopf, masc, [umlaut_e]).
noun(schöpfer, masc, [role]).
noun(schorf, masc, [mass]).
noun(schornstein, masc, []).
noun(schoß, masc, [umlaut_e]).
noun(schotte, masc, [role]).
noun(schrank, masc, [umlaut_e]).
noun(schreck, masc, [mass, e]).
noun(schrecken, masc, [mass, same]).
noun(schrei, masc, []).
noun(schreiber, masc, []).
noun(schreibtisch, masc, []).
noun(schrein, masc, []).
noun(schreiner, masc, [role]).
noun(schriftsteller, masc, [role]).
noun(schritt, masc, [measure, e, same]).
noun(schrott, masc, [mass]).
noun(schrubber, masc, []).
noun(schub, masc, [umlaut_e]).
noun(schuft, masc, []).
noun(schuh, masc, []).
noun(schuldner, masc, [role]).
noun(schüler, masc, [role]).
noun(schuppen, masc, []).
noun(schurke, masc, [role]).
noun(schuss, masc, [umlaut_e]).
noun(schuster, masc, [role]).
noun(schutt, masc, [mass]).
noun(schutz, masc, [mass]).
noun(schütze, masc, [role]).
noun(schwabe, masc, [role]).
noun(schwager, masc, [umlaut, title]).
noun(schwamm, masc, [umlaut_e]).
noun(schwan, masc, [umlaut_e]).
noun(schwank, masc, [umlaut_e]).
noun(schwanz, masc, [umlaut_e]).
noun(schwarm, masc, [umlaut_e]).
noun(schwede, masc, [role]).
noun(schwefel, masc, [mass]).
noun(schweiß, masc, [mass]).
noun(schweizer, masc, [role]).
noun(schwerpunkt, masc, []).
noun(schwimmer, masc, [role]).
noun(schwindel, masc, [mass]).
noun(schwund, masc, [mass]).
noun(schwung, masc, [mass]).
noun(schwur, masc, [umlaut_e]).
noun(see, masc, [en]).
noun(seemann, masc, [er, role]).
noun(segen, masc, [mass]).
noun(sekretär, masc, [title, role]).
noun(sekt, masc, [mass]).
noun(sektor, masc, [en]).
noun(sellerie, masc, [mass]).
noun(senat, masc, []).
noun(senator, masc, [en, title, role]).
noun(sender, masc, []).
noun(senf, masc, [mass]).
noun(senior, masc, [en, role]).
noun(sensor, masc, [en]).
noun(separatist, masc, [role]).
noun(september, masc, [month, time, mass]).
noun(serbe, masc, [role]).
noun(server, masc, []).
noun(service, masc, [mass, s]).
noun(sessel, masc, []).
noun(seufzer, masc, []).
noun(sex, masc, [mass]).
noun(shitstorm, masc, [s]).
noun(shop, masc, [s]).
noun(siedler, masc, [role]).
noun(sieg, masc, []).
noun(sieger, masc, [role]).
noun(singular, masc, []).
noun(sinn, masc, [mass, e]).
noun(sirup, masc, [mass]).
noun(sittich, masc, []).
noun(sitz, masc, [e]).
noun(skandal, masc, []).
noun(sketch, masc, [e]).
noun(ski, masc, [mass, er, same]).
noun(skinhead, masc, [s]).
noun(sklave, masc, [role]).
noun(slogan, masc, [s]).
noun(slum, masc, [s]).
noun(smog, masc, [mass]).
noun(smoking, masc, [s]).
noun(snack, masc, [s]).
noun(sockel, masc, []).
noun(sog, masc, []).
noun(sohn, masc, [umlaut_e]).
noun(sold, masc, [mass]).
noun(soldat, masc, [weak, role]).
noun(söldner, masc, [role]).
noun(solist, masc, [role]).
noun(sommer, masc, [mass, same, time]).
noun(song, masc, [s]).
noun(sonnabend, masc, [mass, e, time]).
noun(sonnenschein, masc, [mass]).
noun(sonntag, masc, [mass, e, time]).
noun(sound, masc, [s]).
noun(sozialdemokrat, masc, [weak, role]).
noun(sozialismus, masc, [mass]).
noun(sozialist, masc, [role]).
noun(soziologe, masc, [role]).
noun(spalt, masc, []).
noun(span, masc, [umlaut_e]).
noun(spanier, masc, [role, same]).
noun(sparer, masc, [role]).
noun(spargel, masc, [mass, same]).
noun(spaß, masc, [mass, umlaut_e]).
noun(spaten, masc, []).
noun(spatz, masc, [weak]).
noun(spaziergang, masc, [umlaut_e]).
noun(specht, masc, []).
noun(speck, masc, [mass]).
noun(spediteur, masc, [role]).
noun(speer, masc, []).
noun(speicher, masc, []).
noun(spekulant, masc, [role]).
noun(spender, masc, [role]).
noun(sperling, masc, []).
noun(spezialist, masc, [role]).
noun(spiegel, masc, []).
noun(spieler, masc, [role]).
noun(spielplatz, masc, [umlaut_e]).
noun(spielraum, masc, [mass, umlaut_e]).
noun(spieltag, masc, [time]).
noun(spieß, masc, []).
noun(spinat, masc, [mass]).
noun(spion, masc, [role]).
noun(splitter, masc, []).
noun(spoiler, masc, []).
noun(sponsor, masc, [en, role]).
noun(sport, masc, [mass]).
noun(sportler, masc, [role]).
noun(spot, masc, [s]).
noun(spott, masc, [mass]).
noun(sprecher, masc, [title, role]).
noun(sprengsatz, masc, [umlaut_e]).
noun(sprit, masc, [mass]).
noun(spross, masc, []).
noun(spruch, masc, [umlaut_e]).
noun(sprudel, masc, [mass, same]).
noun(sprung, masc, [umlaut_e]).
noun(spuk, masc, [mass]).
noun(spurt, masc, [s]).
noun('st.', masc, [title, same, uninflected]).
noun(staat, masc, [en]).
noun(staatsanwalt, masc, [umlaut_e, title, role]).
noun(stab, masc, [umlaut_e]).
noun(stachel, masc, [en]).
noun(stadtrand, masc, [er]).
noun(stadtrat, masc, [umlaut_e, title, role]).
noun(stadtteil, masc, []).
noun(stahl, masc, [mass]).
noun(stall, masc, [umlaut_e]).
noun(stamm, masc, [umlaut_e]).
noun(stand, masc, [umlaut_e]).
noun(standard, masc, [mass, s]).
noun(ständer, masc, []).
noun(standort, masc, []).
noun(standpunkt, masc, [dass]).
noun(stapel, masc, [measure]).
noun(star, masc, [s]).
noun(start, masc, [s]).
noun(status, masc, [same, uninflected]).
noun(stau, masc, [mass, s]).
noun(staub, masc, [mass]).
noun(steckbrief, masc, []).
noun(stecker, masc, []).
noun(steg, masc, []).
noun(stein, masc, [mass, e]).
noun(stellenwert, masc, [mass]).
noun(stellvertreter, masc, [role]).
noun(stempel, masc, []).
noun(stengel, masc, []).
noun(stern, masc, []).
noun(steuerzahler, masc, [role]).
noun(stich, masc, []).
noun(stick, masc, [s]).
noun(sticker, masc, []).
noun(stickstoff, masc, [mass]).
noun(stiefel, masc, []).
noun(stiel, masc, []).
noun(stier, masc, []).
noun(stift, masc, []).
noun(stil, masc, [mass, e]).
noun(stillstand, masc, [mass]).
noun(stock, masc, [umlaut_e]).
noun(stoff, masc, [mass, e]).
noun(stolz, masc, [mass]).
noun(stopp, masc, [s]).
noun(stöpsel, masc, []).
noun(storch, masc, [umlaut_e]).
noun(stoß, masc, [umlaut_e]).
noun(strafstoß, masc, [umlaut_e]).
noun(strahl, masc, [en]).
noun(strand, masc, [umlaut_e]).
noun(strang, masc, [umlaut_e]).
noun(stratege, masc, [role]).
noun(strauch, masc, [umlaut_e]).
noun(strauß, masc, [umlaut_e]).
noun(stream, masc, [s]).
noun(streich, masc, []).
noun(streifen, masc, []).
noun(streik, masc, [mass, s]).
noun(streit, masc, [mass, e, wh]).
noun(stress, masc, [mass]).
noun(strich, masc, []).
noun(strick, masc, []).
noun(strom, masc, [mass, umlaut_e]).
noun(strudel, masc, []).
noun(strumpf, masc, [umlaut_e]).
noun(stuck, masc, [mass]).
noun(student, masc, [role]).
noun(stuhl, masc, [umlaut_e]).
noun(stummel, masc, []).
noun(stumpf, masc, [umlaut_e]).
noun(sturm, masc, [mass, umlaut_e]).
noun(stürmer, masc, [role]).
noun(sturz, masc, [umlaut_e]).
noun(stützpunkt, masc, []).
noun(sud, masc, [mass]).
noun(süden, masc, [mass]).
noun(südosten, masc, [mass]).
noun(südwesten, masc, [mass]).
noun(sultan, masc, [title, role]).
noun(summer, masc, []).
noun(sumpf, masc, [umlaut_e]).
noun(sünder, masc, [role]).
noun(supermarkt, masc, [umlaut_e]).
noun(support, masc, [mass]).
noun(syrer, masc, [role]).
noun(tabak, masc, [mass]).
noun(tacho, masc, []).
noun(tadel, masc, [mass, same]).
noun(tag, masc, [time]).
noun(taifun, masc, []).
noun(takt, masc, [mass, e]).
noun(taler, masc, []).
noun(tank, masc, [s]).
noun(tanker, masc, []).
noun(tanz, masc, [mass, umlaut_e]).
noun(tänzer, masc, [role]).
noun(tarif, masc, []).
noun(tatbestand, masc, [umlaut_e]).
noun(täter, masc, [role]).
noun(tatort, masc, []).
noun(tau, masc, [mass]).
noun(taucher, masc, [role]).
noun(tausch, masc, [mass]).
noun(teamleiter, masc, [role]).
noun(techniker, masc, [role]).
noun(tee, masc, [mass, s]).
noun(teenager, masc, [role]).
noun(teer, masc, [mass]).
noun(teich, masc, []).
noun(teig, masc, [mass, e]).
noun(teil, masc, []).
noun(teilnehmer, masc, [role]).
noun(teller, masc, [measure]).
noun(tempel, masc, []).
noun(tenor, masc, [umlaut_e]).
noun(teppich, masc, []).
noun(termin, masc, []).
noun(terminus, masc, [singular, uninflected]).
noun(terror, masc, [mass]).
noun(terrorismus, masc, [mass]).
noun(terrorist, masc, [role]).
noun(test, masc, [s, e]).
noun(teufel, masc, []).
noun(text, masc, []).
noun(theologe, masc, [role]).
noun(therapeut, masc, [weak, role]).
noun(thriller, masc, []).
noun(thron, masc, []).
noun(tick, masc, [s]).
noun(tiegel, masc, []).
noun(tiger, masc, []).
noun(tipp, masc, [s, zu]).
noun(tisch, masc, []).
noun(tischler, masc, [role]).
noun(titel, masc, []).
noun(toast, masc, [mass, s]).
noun(tod, masc, [mass, e]).
noun(ton, masc, [umlaut_e]).
noun(tonfall, masc, [umlaut_e]).
noun(topf, masc, [umlaut_e]).
noun(torf, masc, [mass]).
noun(torhüter, masc, [role]).
noun(torso, masc, []).
noun(torwart, masc, [role]).
noun(touchscreen, masc, [s]).
noun(tourismus, masc, [mass]).
noun(tourist, masc, [role]).
noun(trab, masc, [mass]).
noun(träger, masc, [role]).
noun(trailer, masc, []).
noun(trainer, masc, [title, role]).
noun(trakt, masc, []).
noun(traktat, masc, []).
noun(traktor, masc, [en]).
noun(trank, masc, [umlaut_e]).
noun(transfer, masc, [s]).
noun(transit, masc, [mass]).
noun(transport, masc, []).
noun(traum, masc, [umlaut_e, zu]).
noun(treck, masc, [s]).
noun(treff, masc, [s]).
noun(treffer, masc, []).
noun(treibstoff, masc, [mass, e]).
noun(trend, masc, [s]).
noun(tresen, masc, []).
noun(tresor, masc, []).
noun(trichter, masc, []).
noun(trick, masc, [s]).
noun(trieb, masc, []).
noun(trip, masc, [s]).
noun(tritt, masc, []).
noun(triumph, masc, []).
noun(trog, masc, [umlaut_e]).
noun(troll, masc, []).
noun(tropfen, masc, [measure]).
noun(tross, masc, []).
noun(trost, masc, [mass]).
noun(trott, masc, [mass]).
noun(trottel, masc, []).
noun(trotz, masc, [mass]).
noun(trubel, masc, [mass]).
noun(trumpf, masc, [umlaut_e]).
noun(trupp, masc, [s]).
noun(truthahn, masc, [umlaut_e]).
noun(tscheche, masc, [role]).
noun(tumor, masc, [e]).
noun(tümpel, masc, []).
noun(tumult, masc, []).
noun(tunnel, masc, []).
noun(tupfer, masc, []).
noun(türke, masc, [role]).
noun(turm, masc, [umlaut_e]).
noun(tutor, masc, [en, role]).
noun(tweet, masc, [s]).
noun(typ, masc, [en, weak]).
noun(typus, masc, [foreign]).
noun(tyrann, masc, [weak, role]).
noun(überbau, masc, [ten]).
noun(überblick, masc, [mass, e]).
noun(überdruss, masc, [mass]).
noun(überfall, masc, [umlaut_e]).
noun(überfluss, masc, [mass]).
noun(übergang, masc, [umlaut_e]).
noun(übermut, masc, [mass]).
noun(überschuss, masc, [umlaut_e]).
noun(übersetzer, masc, [role]).
noun(überzug, masc, [umlaut_e]).
noun(uhu, masc, []).
noun(ukrainer, masc, [role]).
noun(ulk, masc, [mass]).
noun(umbau, masc, [mass, ten]).
noun(umbruch, masc, [umlaut_e]).
noun(umfang, masc, [mass, umlaut_e]).
noun(umgang, masc, [mass]).
noun(umkreis, masc, []).
noun(umlauf, masc, [umlaut_e]).
noun(umlaut, masc, []).
noun(umriss, masc, []).
noun(umsatz, masc, [umlaut_e]).
noun(umschlag, masc, [umlaut_e]).
noun(umschwung, masc, [umlaut_e]).
noun(umstand, masc, [umlaut_e, dass]).
noun(umsturz, masc, [umlaut_e]).
noun(umtausch, masc, [mass]).
noun(umweg, masc, []).
noun(umweltschutz, masc, [mass]).
noun(umzug, masc, [umlaut_e]).
noun(undank, masc, [mass]).
noun(unfall, masc, [umlaut_e]).
noun(unfug, masc, [mass]).
noun(ungar, masc, [weak, role]).
noun(unmut, masc, [mass]).
noun(unsinn, masc, [mass]).
noun(untergang, masc, [umlaut_e]).
noun(unterhalt, masc, [mass]).
noun(unternehmer, masc, [role]).
noun(unterricht, masc, [mass]).
noun(unterschied, masc, [dass]).
noun(unterschlupf, masc, [mass]).
noun(untertan, masc, [en]).
noun(upload, masc, [s]).
noun(urheber, masc, [role]).
noun(urin, masc, [mass]).
noun(urlaub, masc, [mass, e]).
noun(urlauber, masc, [role]).
noun(ursprung, masc, [umlaut_e]).
noun(urwald, masc, [er]).
noun(user, masc, [role]).
noun(vampir, masc, []).
noun(vater, masc, [umlaut, title]).
noun(vati, masc, [mass, s]).
noun(veganer, masc, [role]).
noun(vegetarier, masc, [role, same]).
noun(veranstalter, masc, [role]).
noun(verband, masc, [umlaut_e]).
noun(verbleib, masc, [mass]).
noun(verbrauch, masc, [mass]).
noun(verbraucher, masc, [role]).
noun(verbrecher, masc, [role]).
noun(verbund, masc, []).
noun(verdacht, masc, [mass, dass, zu]).
noun(verdienst, masc, []).
noun(verdruss, masc, [mass]).
noun(verein, masc, []).
noun(verfall, masc, [mass]).
noun(verfasser, masc, [role]).
noun(vergleich, masc, []).
noun(verkauf, masc, [mass, umlaut_e]).
noun(verkäufer, masc, [role]).
noun(verkehr, masc, [mass]).
noun(verlag, masc, []).
noun(verlauf, masc, [umlaut_e]).
noun(verleger, masc, [role]).
noun(verleih, masc, []).
noun(verlierer, masc, [role]).
noun(verlust, masc, []).
noun(vermerk, masc, []).
noun(vermieter, masc, [role]).
noun(vermittler, masc, [role]).
noun(verputz, masc, [mass]).
noun(verrat, masc, [mass]).
noun(verräter, masc, [role]).
noun(verriss, masc, []).
noun(vers, masc, []).
noun(versand, masc, [mass]).
noun(verschleiß, masc, [mass]).
noun(verschluss, masc, [umlaut_e]).
noun(verstand, masc, [mass]).
noun(verstoß, masc, [umlaut_e]).
noun(versuch, masc, [zu]).
noun(verteidiger, masc, [role]).
noun(vertrag, masc, [umlaut_e]).
noun(vertreter, masc, [role]).
noun(vertrieb, masc, [mass, e]).
noun(verwalter, masc, [role]).
noun(verweis, masc, []).
noun(verzehr, masc, [mass]).
noun(verzicht, masc, [mass, e]).
noun(verzug, masc, [mass]).
noun(veteran, masc, [weak, role]).
noun(vetter, masc, [en, title, role]).
noun(virus, masc, [foreign]).
noun(vize, masc, [s, role]).
noun(vogel, masc, [umlaut]).
noun(vokal, masc, []).
noun(volleyball, masc, [mass, umlaut_e]).
noun(vollzug, masc, [mass]).
noun(vorarbeiter, masc, [role]).
noun(vorbehalt, masc, [mass, e, dass]).
noun(vorfahr, masc, [weak, role]).
noun(vorfall, masc, [umlaut_e]).
noun(vorgang, masc, [umlaut_e]).
noun(vorgänger, masc, [role]).
noun(vorhang, masc, [umlaut_e]).
noun(vorlauf, masc, [umlaut_e]).
noun(vormarsch, masc, [umlaut_e]).
noun(vormittag, masc, [time]).
noun(vorort, masc, []).
noun(vorrang, masc, [mass]).
noun(vorrat, masc, [umlaut_e]).
noun(vorsatz, masc, [umlaut_e, zu]).
noun(vorschlag, masc, [umlaut_e, zu, dass]).
noun(vorsitz, masc, [mass, e]).
noun(vorsprung, masc, [umlaut_e]).
noun(vorstand, masc, [umlaut_e]).
noun(vorstoß, masc, [umlaut_e]).
noun(vorteil, masc, [dass, zu]).
noun(vortrag, masc, [umlaut_e]).
noun(vortritt, masc, [mass]).
noun(vorwand, masc, [umlaut_e, zu, dass]).
noun(vorwurf, masc, [umlaut_e, dass, zu]).
noun(vorzug, masc, [umlaut_e]).
noun(voucher, masc, []).
noun(vulkan, masc, []).
noun(wachmann, masc, [er]).
noun(wächter, masc, [role]).
noun(wagen, masc, []).
noun(waggon, masc, [s]).
noun(wähler, masc, [role]).
noun(wahlkampf, masc, [mass, umlaut_e]).
noun(wahlkreis, masc, []).
noun(wahn, masc, [mass]).
noun(wahnsinn, masc, [mass]).
noun(wal, masc, []).
noun(wald, masc, [mass, er]).
noun(wall, masc, [umlaut_e]).
noun(wandel, masc, [mass]).
noun(wanderer, masc, [role]).
noun(wärter, masc, [role]).
noun(waschlappen, masc, []).
noun(wasserfall, masc, [umlaut_e]).
noun(wasserstoff, masc, [mass]).
noun(wechsel, masc, []).
noun(wecker, masc, []).
noun(weg, masc, [zu]).
noun(weiher, masc, []).
noun(wein, masc, [mass, e]).
noun(weizen, masc, [mass]).
noun(wellensittich, masc, []).
noun(welpe, masc, []).
noun(weltkrieg, masc, []).
noun(weltmeister, masc, [role]).
noun(werdegang, masc, [umlaut_e]).
noun(werktag, masc, [time]).
noun(wert, masc, [mass, e]).
noun(westen, masc, [mass]).
noun(wettbewerb, masc, [mass, e]).
noun(whirlpool, masc, [s]).
noun(whisky, masc, [mass, s]).
noun(widder, masc, []).
noun(widerhall, masc, [mass]).
noun(widerruf, masc, []).
noun(widerspruch, masc, [mass, umlaut_e]).
noun(widerstand, masc, [mass, umlaut_e]).
noun(wille, masc, [mixed, mass, zu]).
noun(wind, masc, [mass, e]).
noun(wink, masc, []).
noun(winkel, masc, []).
noun(winter, masc, [mass, same, time]).
noun(winzer, masc, [role]).
noun(wipfel, masc, []).
noun(wirbel, masc, []).
noun(wirrwarr, masc, [mass]).
noun(wirsing, masc, [mass]).
noun(wirt, masc, [role]).
noun(wisch, masc, []).
noun(wissenschaftler, masc, [role]).
noun(witz, masc, [mass, e]).
noun(wohlstand, masc, [mass]).
noun(wohnsitz, masc, []).
noun(wok, masc, [s]).
noun(wolf, masc, [umlaut_e]).
noun(workshop, masc, [s]).
noun(wortlaut, masc, []).
noun(wortschatz, masc, [umlaut_e]).
noun(wucher, masc, [mass]).
noun(wuchs, masc, [mass]).
noun(wulst, masc, [umlaut_e]).
noun(wunsch, masc, [umlaut_e, zu, dass]).
noun(wurf, masc, [umlaut_e]).
noun(würfel, masc, []).
noun(wurm, masc, [er]).
noun(yen, masc, [measure]).
noun(zacken, masc, []).
noun(zahn, masc, [umlaut_e]).
noun(zahnarzt, masc, [umlaut_e, role]).
noun(zank, masc, [mass]).
noun(zapfen, masc, []).
noun(zauber, masc, [mass]).
noun(zauberer, masc, [role]).
noun(zaum, masc, [umlaut_e]).
noun(zaun, masc, [umlaut_e]).
noun(zeh, masc, [en]).
noun(zeichner, masc, [role]).
noun(zeiger, masc, []).
noun(zeitgenosse, masc, [role]).
noun(zeitplan, masc, [umlaut_e]).
noun(zeitpunkt, masc, []).
noun(zeitraum, masc, [umlaut_e]).
noun(zeitvertreib, masc, [mass]).
noun(zement, masc, [mass]).
noun(zentimeter, masc, [measure]).
noun(zentner, masc, [measure]).
noun(zerfall, masc, [mass]).
noun(zettel, masc, []).
noun(zeuge, masc, [role]).
noun(ziegel, masc, []).
noun(zimt, masc, [mass]).
noun(zins, masc, [en]).
noun(zipfel, masc, []).
noun(zirkel, masc, []).
noun(zirkus, masc, [se]).
noun(zivilist, masc, [role]).
noun(zoll, masc, [umlaut_e]).
noun(zoo, masc, []).
noun(zoom, masc, [s]).
noun(zopf, masc, [umlaut_e]).
noun(zorn, masc, [mass]).
noun(zucker, masc, [mass]).
noun(zufall, masc, [mass, umlaut_e]).
noun(zufluss, masc, [umlaut_e]).
noun(zug, masc, [umlaut_e]).
noun(zugang, masc, [mass, umlaut_e]).
noun(zügel, masc, []).
noun(zugriff, masc, [mass, e]).
noun(zuhälter, masc, []).
noun(zuhörer, masc, [role]).
noun(zulauf, masc, [umlaut_e]).
noun(zulieferer, masc, [role]).
noun(zunder, masc, [mass]).
noun(zusammenbruch, masc, [umlaut_e]).
noun(zusammenhalt, masc, [mass]).
noun(zusammenhang, masc, [mass, umlaut_e]).
noun(zusammenschluss, masc, [umlaut_e]).
noun(zusammenstoß, masc, [umlaut_e]).
noun(zusatz, masc, [umlaut_e]).
noun(zuschauer, masc, [role]).
noun(zuschlag, masc, [umlaut_e]).
noun(zuschnitt, masc, []).
noun(zuschuss, masc, [umlaut_e]).
noun(zuspruch, masc, [mass]).
noun(zustand, masc, [umlaut_e]).
noun(zustrom, masc, [mass]).
noun(zutritt, masc, [mass]).
noun(zuwachs, masc, [mass, umlaut_e]).
noun(zuzug, masc, [mass, umlaut_e]).
noun(zwang, masc, [zu, mass, umlaut_e]).
noun(zweck, masc, []).
noun(zweifel, masc, [mass, same, dass, wh]).
noun(zweig, masc, []).
noun(zwerg, masc, []).
noun(zwieback, masc, [mass]).
noun(zwilling, masc, []).
noun(zwirn, masc, [mass]).
noun(zwischenfall, masc, [umlaut_e]).
noun(zwist, masc, []).
noun(zyklus, masc, [foreign]).
noun(zylinder, masc, []).
noun(zyniker, masc, [role]).
noun('§', masc, [title, same, uninflected]).
noun('€', masc, [same, uninflected, measure]).
