% Neuter nouns: noun(Stem, Gender, Marks).
% Model-labelled. The notation is explained in docs/german-words.md.

noun(amt, neut, [er]).
noun(auge, neut, [en]).
noun(auto, neut, []).
noun(beispiel, neut, []).
noun(bett, neut, [en]).
noun(bier, neut, [mass, e]).
noun(bild, neut, [er]).
noun(brot, neut, [mass, e]).
noun(buch, neut, [er]).
noun(büro, neut, []).
noun(einhorn, neut, [er]).
noun(ende, neut, [en, time]).
noun(fahrrad, neut, [er]).
noun(fenster, neut, []).
noun(geld, neut, [mass, er]).
noun(haus, neut, [er]).
noun(herz, neut, [mixed]).
noun(jahr, neut, [time, measure]).
noun(kind, neut, [er]).
noun(land, neut, [er]).
noun(leben, neut, [mass, same]).
noun(lied, neut, [er]).
noun(mädchen, neut, []).
noun(märchen, neut, []).
noun(pferd, neut, []).
noun(problem, neut, [dass]).
noun(projekt, neut, []).
noun(spiel, neut, []).
noun(tier, neut, []).
noun(unternehmen, neut, []).
noun(verhältnis, neut, []).
noun(wasser, neut, [mass]).
noun(wort, neut, [er, e]).
noun(zimmer, neut, []).
