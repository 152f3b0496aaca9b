% From a token to its signs. The closed classes are the clauses of closed_word/2,
% which take a spelling in lower case; the open ones come from the morphology.

token(Form, Place) ---> (Sign & entry:surcharge:Cost) if
    capitals(Form, Place, Capitals),
    (   spelling(Form, Spelling),
        closed_word(Spelling, Sign),
        closed_word_cost(Capitals, Spelling, Cost)
    ;   open_readings(Form, Capitals, Readings),
        member(reading(Lemma, Word, Cost), Readings),
        open_word(Word, Lemma, Sign)
    ).

token(Form, Place) ---> (head:host:Verb & entry:Entry & cont:Content & weight:light) if
    member(Es, ['\'s', '’s']), atom_concat(Host, Es, Form), Host \== '',
    capitals(Host, Place, Capitals),
    open_readings(Host, Capitals, Readings),
    member(reading(Lemma, Word, _), Readings),
    Word = a_ verb(_, _, _, _),
    open_word(Word, Lemma, Verb & @left_bracket_verb & entry:Entry & cont:Content).

guess(Form, Place) ---> (Sign & entry:surcharge:Cost) if
    capitals(Form, Place, Capitals),
    guessed_reading(Form, Capitals, Lemma, Word, Cost),
    open_word(Word, Lemma, Sign).

%% capitals(+Form, +Place, -Capitals)
%  What the first letter tells: capital, small, initial (of a sentence) or nothing.
capitals(Form, Place, Capitals) :-
    initial_letter(Form, Initial),
    (   ( Place == caseless ; upcase_atom(Form, Form) ) -> Capitals = nothing
    ;   Initial == small -> Capitals = small
    ;   Place == first -> Capitals = initial
    ;   Capitals = capital
    ).

closed_word_cost(Capitals, Spelling, Cost) :-
    ( Capitals == capital, \+ polite_form(Spelling) -> Cost = 8 ; Cost = 0 ).

polite_form(Spelling) :-
    sub_atom(Spelling, 0, 2, _, Start),
    memberchk(Start, [si, ih, du, di, de, eu]).

% Readings with the wrong capitals count only where there are no others.
open_readings(Form, Capitals, Readings) :-
    findall(reading(Lemma, Word, Cost),
            ( analysis_of(Form, Capitals, Lemma, Word, Origin),
              \+ treated_as_closed(Word, Lemma, Origin, Capitals, Form),
              reading_cost(Capitals, Word, Origin, Cost) ),
            All),
    findall(Reading, ( member(Reading, All), Reading = reading(_, Word, _), well_spelt(Capitals, Word) ), Good),
    (   ( Good \== [] ; Capitals == small, is_closed(Form) )
    ->  findall(Reading, ( member(Each, Good), told_apart(Each, Capitals, Good, Reading) ), Readings)
    ;   Capitals == capital
    ->  findall(Reading, ( member(Reading, All) ; name_like(Form, All, Reading) ), Readings)
    ;   Readings = All
    ).

% Where two word classes would give one analysis, the listed adverb or adjective has it.
told_apart(reading(Lemma, Word, Cost), Capitals, Readings, reading(Lemma, Distinct, Cost)) :-
    (   Word = adjective(Degree, none, Frames), memberchk(reading(_, adverb(_), _), Readings)
    ->  Distinct = not_adverbial(adjective(Degree, none, Frames))
    ;   Word = adjective(Degree, Ending, _), \+ memberchk(Degree, [positive, comparative, superlative]),
        memberchk(reading(_, adjective(positive, Ending, _), _), Readings)
    ->  Distinct = not_alone(Word)
    ;   Capitals == capital, Word = adjective(_, Ending, _), memberchk(reading(_, adjectival_noun(Ending), _), Readings)
    ->  Distinct = before_noun(Word)
    ;   Word = verb(participle, _, _, _), memberchk(reading(_, adjective(positive, none, _), _), Readings)
    ->  Distinct = not_adjectival(Word)
    ;   Word = noun(Gender, sg, Cases, Properties), memberchk(measure, Properties),
        memberchk(reading(Lemma, noun(_, pl, _, _), _), Readings)
    ->  Distinct = noun(Gender, sg, Cases, [same_plural|Properties])
    ;   Word = adverb(Kind)
    ->  findall(Each, member(reading(Lemma, adverb(Each), _), Readings), Kinds),
        Kinds = [Kind|_], Distinct = adverb_of_kinds(Kinds)
    ;   Distinct = Word
    ).

% Without capitals, a conversion such as das Lesen has to be asked for, and needs its article.
analysis_of(Form, Capitals, Lemma, Word, Origin) :-
    (   Capitals == nothing, initial_letter(Form, small), capitalised(Form, Capital)
    ->  analysis(Capital, Lemma, Found, Origin),
        (   Lemma == Capital, Found = noun(neut, sg, Cases, _), once(analysis(Form, _, verb(infinitive, _, _, _), _))
        ->  Word = noun(neut, sg, Cases, [article])
        ;   Word = Found, \+ ( Origin == derived, Found = adjectival_noun(_) )
        )
    ;   analysis(Form, Lemma, Word, Origin)
    ).

name_like(Form, [_|_], reading(Form, name(any, sg, [nom, dat, acc], []), 9)).

well_spelt(small, Word) :- \+ written_with_capital(Word).
well_spelt(capital, Word) :- ( written_with_capital(Word) -> true ; Word = adjective(_, Ending, _), Ending \== none ).
well_spelt(initial, _).
well_spelt(nothing, _).

written_with_capital(noun(_, _, _, _)).
written_with_capital(name(_, _, _, _)).
written_with_capital(adjectival_noun(_)).

reading_cost(Capitals, Word, Origin, Cost) :-
    (   \+ well_spelt(Capitals, Word) -> Cost = 8
    ;   Capitals == capital, Word = adjective(_, Ending, _), Ending \== invariant -> Cost = 4
    ;   Origin == derived, Capitals \== capital, written_with_capital(Word) -> Cost = 6
    ;   Origin == derived -> Cost = 1
    ;   Cost = 0
    ).

% The closed classes have the last word on their own adverbs and quantifiers, and
% are not taken apart as compounds.
treated_as_closed(adverb(_), Lemma, _, _, _) :- closed_adverb(Lemma).
treated_as_closed(adjective(_, _, _), Lemma, _, _, _) :- quantity_stem(Lemma).
treated_as_closed(_, _, derived, Capitals, Form) :- Capitals \== capital, is_closed(Form).

is_closed(Form) :- spelling(Form, Spelling), closed_word(Spelling, _), !.

guessed_reading(Form, Capitals, Lemma, Word, Cost) :-
    (   Capitals == nothing, initial_letter(Form, small), capitalised(Form, Other)
    ->  findall(L-W, ( guess(Form, L, W), \+ written_with_capital(W) ; guess(Other, L, W),
                      written_with_capital(W) ), All)
    ;   Capitals == initial, downcase_atom(Form, Other)
    ->  findall(L-W, ( guess(Form, L, W) ; guess(Other, L, W), W = adjective(_, _, _) ), All)
    ;   findall(L-W, guess(Form, L, W), All)
    ),
    sort(All, Guesses),
    member(Lemma-Guess, Guesses),
    guess_told_apart(Guess, Guesses, Word),
    ( Word = name(_, _, _, _) -> Cost = 10 ; Cost = 11 ).

% An unknown word in the singular is a noun after a determiner, and else a name.
guess_told_apart(name(Gender, Number, Cases, Properties), Guesses, name(Gender, Number, Cases, [guessed|Properties])) :-
    memberchk(_-noun(_, _, _, _), Guesses), !.
guess_told_apart(noun(any, sg, Cases, []), Guesses, noun(any, sg, Cases, [article])) :-
    memberchk(_-name(_, _, _, _), Guesses), !.
guess_told_apart(Word, _, Word).
