% What an unknown word may be. Every guess multiplies the readings of its
% sentence, so a telling ending rules out the vaguer guesses.

guess(Form, Lemma, Word) :-
    downcase_atom(Form, Lower),
    \+ upcase_atom(Form, Lower),                        % it has a letter
    (   Form == Lower -> Initial = small
    ;   last_hyphen(Form, _, _) -> initial_letter(Form, Initial)
    ;   Initial = capital                               % iPhone
    ),
    ( too_long_for_a_word(Form) -> Kinds = [noun_or_name] ; guess_order(Initial, Kinds) ),
    once((member(Kind, Kinds),
          findall(L-W, guess_of_kind(Kind, Form, Lower, L, W), All),
          All \== [])),
    sort(All, Guesses),
    member(Made-Word, Guesses),
    with_typed_front(Form, Made, Lemma).

guess_order(capital, [noun_by_ending, capitalised_adjective, noun_or_name]).
guess_order(small, [adjective_by_ending, verb_in_ieren, noun_by_suffix, any_small_word]).

guess_of_kind(noun_by_ending, Form, Lower, Lemma, Word) :-
    once(noun_reading(guessed, Lower, _, _)),
    ( noun_reading(guessed, Lower, Lemma, Word) ; guessed_name(Form, Lemma, Word) ).
guess_of_kind(noun_by_suffix, _, Lower, Lemma, Word) :-
    ends_in_one_of(Lower, [ung, ungen, heit, keit, schaft, ion, ionen, tät, ismus]),
    noun_reading(guessed, Lower, Lemma, Word).
guess_of_kind(capitalised_adjective, _, Lower, Lemma, Word) :-
    adjective_reading(guessed, Lower, Lemma, Word),
    Word \= adjective(_, none, _).
guess_of_kind(noun_or_name, Form, Lower, Lemma, Word) :-
    (   guessed_name(Form, Lemma, Word)
    ;   Lemma = Form, noun_of_any_gender(Lower, Word)
    ;   ends_in(Lower, er), Lemma = Form, bare_adjective(invariant, Word)
    ).
guess_of_kind(adjective_by_ending, _, Lower, Lemma, Word) :-
    adjective_reading(guessed, Lower, Lemma, Word).
guess_of_kind(verb_in_ieren, _, Lower, Lemma, Word) :-
    sub_atom(Lower, _, _, _, ier),
    verb_guess(Lower, Lemma, Word),
    ends_in(Lemma, ieren).
guess_of_kind(any_small_word, Form, Lower, Lemma, Word) :-
    (   verb_guess(Lower, Lemma, Word)
    ;   bare_adjective(Ending, Word),
        (   adjective_ending(Ending), atom_concat(Lemma, Ending, Lower)
        ->  true
        ;   Ending = none, Lemma = Lower
        )
    ;   \+ ends_in_one_of(Lower, [t, en]), guessed_name(Form, Lemma, Word)
    ).

guessed_name(Form, Form, name(any, sg, [nom, dat, acc], [])).
guessed_name(Form, Lemma, name(any, sg, [gen], [])) :-
    member(Ending, [s, '\'']),
    atom_concat(Lemma, Ending, Form),
    \+ ends_in(Form, ss).

noun_of_any_gender(Form, noun(any, sg, Cases, [])) :-
    (   ends_in_one_of(Form, [s, e]) -> Cases = [nom, gen, dat, acc]
    ;   Cases = [nom, dat, acc]
    ).
noun_of_any_gender(Form, noun(any, pl, Cases, [])) :-
    (   ends_in_one_of(Form, [en, rn, ln, s]) -> Cases = [nom, gen, dat, acc]
    ;   ends_in_one_of(Form, [e, er, el]) -> Cases = [nom, gen, acc]
    ).

% Of the verbs that fit, the one with the shortest stem and with a particle,
% if there may be one: angeblubbert is from an+blubbern.
verb_guess(Form, Lemma, Word) :-
    findall(Length-(L-W),
            ( verb_reading(guessed, Form, L, W), plausible_verb_guess(W), atom_length(L, Length) ),
            All),
    keysort(All, [_-(Lemma-_)|_]),
    member(_-(Lemma-Word), All).

plausible_verb_guess(Word) :-
    Word \= verb(imperative(_), _, _, _),
    Word \= verb(fin([2], pl, _, _), _, _, _),
    Word \= verb(fin(_, _, _, subjunctive), _, _, _).

guessed_verb(Infinitive, Marks) :-
    verb_stem(Infinitive, Stem),
    at_least_letters(Stem, 3),
    has_vowel(Stem),
    ( ends_in_schwa_syllable(Stem) -> \+ ends_in(Infinitive, en) ; ends_in(Infinitive, en) ),
    \+ ends_in(Stem, e),
    default_valency(Marks).

default_valency([opt(acc), dat+acc, dass]).

% A listed head after an unknown first member, or else a telling suffix.
guessed_noun(Stem, Gender, Marks) :-
    (   compound_head(Stem, Front, Head),
        at_least_letters(Front, 3), at_least_letters(Head, 4),
        noun(Head, _, _),
        \+ (ends_in_vowel(Front), sub_atom(Head, 0, 1, _, First), vowel_letter(First))
    ->  noun(Head, Gender, Marks)
    ;   at_least_letters(Stem, 6),
        gender_suffixes(Gender, Marks, Suffixes),
        ends_in_one_of(Stem, Suffixes)
    ->  true
    ).

gender_suffixes(fem, [mass, en], [ung, heit, keit, schaft, ion, tät, enz, anz, ik, tur, erei, gie, fie, phie, mie]).
gender_suffixes(fem, [role], [erin, istin, entin]).
gender_suffixes(masc, [mass], [ismus]).
gender_suffixes(masc, [role], [ist, eur, ling, loge, iker]).
gender_suffixes(masc, [en], [ator]).
gender_suffixes(neut, [], [lein, ium]).
gender_suffixes(neut, [e], [ment]).

guessed_adjective(Stem, []) :-
    at_least_letters(Stem, 6),
    ends_in_one_of(Stem, [ig, lich, isch, bar, sam, haft, los, voll, iv, al, ell, ös, är, abel, ibel]).
