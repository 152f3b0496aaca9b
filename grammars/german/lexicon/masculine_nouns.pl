% Masculine nouns: noun(Stem, Gender, Marks).
% Model-labelled. The notation is explained in docs/german-words.md.

noun(abend, masc, [time]).
noun(affe, masc, []).
noun(aktenkoffer, masc, []).
noun(apfel, masc, [umlaut]).
noun(arzt, masc, [umlaut_e, role]).
noun(aufsatz, masc, [umlaut_e]).
noun(ball, masc, [umlaut_e]).
noun(baum, masc, [umlaut_e]).
noun(berater, masc, [role]).
noun(bericht, masc, []).
noun(beweis, masc, [dass]).
noun(brief, masc, []).
noun(bruder, masc, [umlaut, title]).
noun(bär, masc, [weak]).
noun(chef, masc, [s, role]).
noun(computer, masc, []).
noun(diebstahl, masc, [umlaut_e]).
noun(doktor, masc, [en, role, title]).
noun(fall, masc, [umlaut_e]).
noun(film, masc, []).
noun(freund, masc, []).
noun(fuß, masc, [umlaut_e]).
noun(garten, masc, [umlaut]).
noun(gast, masc, [umlaut_e]).
noun(gedanke, masc, [mixed, dass, zu]).
noun(grund, masc, [umlaut_e]).
noun(herr, masc, [weak, title]).
noun(hund, masc, []).
noun(idiot, masc, [weak]).
noun(junge, masc, []).
noun(kaffee, masc, [mass, s]).
noun(koffer, masc, []).
noun(kollege, masc, [title]).
noun(kommilitone, masc, []).
noun(kopf, masc, [umlaut_e]).
noun(kunde, masc, []).
noun(lehrer, masc, [role]).
noun(manager, masc, [role]).
noun(mann, masc, [er]).
noun(mensch, masc, [weak]).
noun(mitarbeiter, masc, [role]).
noun(monat, masc, [time, measure]).
noun(morgen, masc, [time]).
noun(nachbar, masc, [weak]).
noun(name, masc, [mixed]).
noun(park, masc, [s]).
noun(platz, masc, [umlaut_e]).
noun(professor, masc, [en, role, title]).
noun(präsident, masc, [role, title]).
noun(raum, masc, [umlaut_e]).
noun(roman, masc, []).
noun(saal, masc, [umlaut_e]).
noun(satz, masc, [umlaut_e]).
noun(schlüssel, masc, []).
noun(schrank, masc, [umlaut_e]).
noun(schüler, masc, [role]).
noun(sohn, masc, [umlaut_e]).
noun(staat, masc, [en]).
noun(stock, masc, [umlaut_e]).
noun(student, masc, [role]).
noun(stuhl, masc, [umlaut_e]).
noun(tag, masc, [time]).
noun(tee, masc, [mass, s]).
noun(teil, masc, []).
noun(test, masc, [s, e]).
noun(tisch, masc, []).
noun(vater, masc, [umlaut, title]).
noun(vogel, masc, [umlaut]).
noun(vorfall, masc, [umlaut_e]).
noun(wagen, masc, []).
noun(weg, masc, []).
noun(wein, masc, [mass, e]).
noun(zug, masc, [umlaut_e]).
