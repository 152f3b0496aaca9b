% The comparison and declension of adjectives. Which ending a noun phrase
% needs (strong, weak or mixed) is a matter of syntax.

%% adjective_form(+Stem, +Marks, ?Degree, ?Ending, ?Form)
adjective_form(Stem, Marks, positive, Ending, Stem) :-
    (   \+ memberchk(attributive, Marks), Ending = none
    ;   memberchk(invariant, Marks), Ending = invariant
    ).
adjective_form(Stem, Marks, Degree, Ending, Form) :-
    \+ memberchk(predicative, Marks),
    \+ memberchk(invariant, Marks),
    degree_stem(Degree, Stem, Marks, Graded),
    (   Degree == comparative, Ending = none, Form = Graded
    ;   adjective_ending(Ending), atom_concat(Graded, Ending, Form)
    ).

%% bare_adjective(+Ending, -Word): a positive that takes no complement.
bare_adjective(Ending, adjective(positive, Ending, [frame(nom, [], no_passive)])).

adjective_ending(e). adjective_ending(en). adjective_ending(em).
adjective_ending(er). adjective_ending(es).

degree_stem(Degree, Stem, _, Graded) :-
    irregular_comparison(Stem, Positive, Comparative, Superlative), !,
    member(Degree-Graded, [positive-Positive, comparative-Comparative, superlative-Superlative]).
degree_stem(positive, Stem, _, Short) :- stem_before_vowel(Stem, Short).
degree_stem(Degree, Stem, Marks, Graded) :-
    \+ memberchk(absolute, Marks),
    \+ memberchk(attributive, Marks),
    ( memberchk(umlaut, Marks) -> umlauted(Stem, Base) ; Base = Stem ),
    (   Degree = comparative, stem_before_vowel(Base, Short), atom_concat(Short, er, Graded)
    ;   Degree = superlative, superlative_suffix(Base, Suffix), atom_concat(Base, Suffix, Graded)
    ).

irregular_comparison(gut, gut, besser, best).
irregular_comparison(hoch, hoh, höher, höchst).
irregular_comparison(nah, nah, näher, nächst).
irregular_comparison(groß, groß, größer, größt).

% leise, leis-er; dunkel, dunkl-er; teuer, teur-er.
stem_before_vowel(Stem, Short) :-
    (   atom_concat(Front, e, Stem) -> Short = Front
    ;   atom_concat(Front, el, Stem), ends_in_schwa_syllable(Stem), \+ ends_in(Front, ll)
    ->  atom_concat(Front, l, Short)
    ;   atom_concat(Front, uer, Stem), ends_in_one_of(Front, [a, e])
    ->  atom_concat(Front, ur, Short)
    ;   Short = Stem
    ).

superlative_suffix(Stem, Suffix) :-
    (   unstressed_last_syllable(Stem) -> Suffix = st
    ;   ( ends_in_dental(Stem) ; ends_in_sibilant(Stem) ; ends_in(Stem, sch) ) -> Suffix = est
    ;   ends_in_one_of(Stem, [au, eu, ei, oh, üh, äh]) -> member(Suffix, [st, est])
    ;   Suffix = st
    ).

unstressed_last_syllable(Stem) :-
    member(Ending, [isch, end, ernd, elnd, det, tet, net, ert, elt, igt]),
    atom_concat(Front, Ending, Stem),
    has_vowel(Front),
    \+ ends_in_one_of(Stem, [iert, wert]), !.
