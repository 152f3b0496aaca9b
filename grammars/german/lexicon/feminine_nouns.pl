% Feminine nouns: noun(Stem, Gender, Marks).
% Model-labelled. The notation is explained in docs/german-words.md.

noun(angst, fem, [mass, umlaut_e, dass, zu]).
noun(arbeit, fem, [mass, en]).
noun(aufgabe, fem, [zu]).
noun(blume, fem, []).
noun(familie, fem, []).
noun(firma, fem, [foreign]).
noun(frage, fem, [wh]).
noun(frau, fem, [title]).
noun(geschichte, fem, []).
noun(hand, fem, [umlaut_e]).
noun(hilfe, fem, [mass, en]).
noun(idee, fem, [dass, zu]).
noun(katze, fem, []).
noun(liebe, fem, [mass]).
noun(maus, fem, [umlaut_e]).
noun(milch, fem, [mass]).
noun(minute, fem, [time, measure]).
noun(musik, fem, [mass]).
noun(mutter, fem, [umlaut, title]).
noun(möglichkeit, fem, [dass, zu]).
noun(nacht, fem, [umlaut_e, time]).
noun(sache, fem, []).
noun(schule, fem, []).
noun(schwester, fem, [title]).
noun(seite, fem, []).
noun(sekretärin, fem, [role]).
noun(stadt, fem, [umlaut_e]).
noun(straße, fem, []).
noun(stunde, fem, [time, measure]).
noun(tatsache, fem, [dass]).
noun(tochter, fem, [umlaut]).
noun(tür, fem, []).
noun(wand, fem, [umlaut_e]).
noun(welt, fem, []).
noun(woche, fem, [time, measure]).
noun(wohnung, fem, []).
noun(zeit, fem, [mass, en, time, zu]).
noun(zeitung, fem, []).
