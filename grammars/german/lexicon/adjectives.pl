% Adjectives: adjective(Stem, Marks and frames).
% Model-labelled. The notation is explained in docs/german-words.md.

adjective(alt, [umlaut, extent]).
adjective(angeblich, [absolute]).
adjective(blau, []).
adjective(dumm, [umlaut, clausal(intr)]).
adjective(ehemalig, [attributive]).
adjective(einfach, [clausal(intr)]).
adjective(ernst, []).
adjective(falsch, [clausal(intr)]).
adjective(freundlich, [zu]).
adjective(froh, [über, dass, inf]).
adjective(früh, []).
adjective(ganz, [absolute]).
adjective(gelb, []).
adjective(gelungen, []).
adjective(glücklich, [über, dass, inf]).
adjective(groß, []).
adjective(grün, []).
adjective(gut, [clausal(intr), für, zu]).
adjective(hoch, [extent]).
adjective(interessant, [clausal(intr), clausal(für)]).
adjective(jung, [umlaut]).
adjective(kalt, [umlaut, subjectless(dat)]).
adjective(klar, [clausal(intr), clausal(dat)]).
adjective(klein, []).
adjective(klug, [umlaut, clausal(intr)]).
adjective(kompetent, []).
adjective(krank, [umlaut]).
adjective(kurz, [umlaut]).
adjective(kühl, []).
adjective(lang, [umlaut, extent]).
adjective(langsam, []).
adjective(leicht, [clausal(intr)]).
adjective(mutmaßlich, [absolute]).
adjective(möglich, [clausal(intr), clausal(dat)]).
adjective(müde, [gen]).
adjective(nah, [dat]).
adjective(neu, [clausal(intr)]).
adjective(offen, [clausal(intr), für]).
adjective(richtig, [clausal(intr)]).
adjective(rot, []).
adjective(schlecht, [clausal(intr), subjectless(dat)]).
adjective(schnell, []).
adjective(schwarz, [umlaut]).
adjective(schwer, [clausal(intr), extent]).
adjective(schön, [clausal(intr)]).
adjective(sicher, [clausal(intr), dass, refl_dat+opt(gen), refl_dat+dass_wh, vor]).
adjective(spät, []).
adjective(stark, [umlaut]).
adjective(stolz, [auf, dass, inf]).
adjective(treu, [dat]).
adjective(warm, [umlaut, subjectless(dat)]).
adjective(weiß, []).
adjective(wichtig, [clausal(intr), clausal(dat), clausal(für)]).
