% Cardinals and ordinals, in digits and in words.

%% numeral_reading(+Form, -Lemma, -Word): Form is in lower case.
numeral_reading(Form, Lemma, Word) :-
    sub_atom(Form, 0, 1, _, First),
    (   decimal_digit(First)
    ->  figure_reading(Form, Word), Lemma = Form
    ;   sub_atom(Form, 0, 3, _, Start), numeral_start(Start),
        number_word_reading(Form, Lemma, Word)
    ).

figure_reading(Form, Word) :-
    (   is_figure(Form)
    ->  ( Form == '1' -> Word = cardinal(sg) ; Word = cardinal(pl) )
    ;   ( atom_concat(Figure, '.', Form) ; atom_concat(Figure, er, Form) ),     % 3. Mai, 80er Jahre
        is_figure(Figure)
    ->  bare_adjective(invariant, Word)
    ).

% Digits, with single separators between them: 1.000,50 and 3:1 and 1998/99.
is_figure(Form) :- atom_chars(Form, Letters), figure_letters(Letters).

figure_letters([Digit|Letters]) :-
    decimal_digit(Digit),
    (   Letters == []
    ->  true
    ;   Letters = [Separator|Rest], memberchk(Separator, ['.', ',', ':', '/', '-', '–'])
    ->  figure_letters(Rest)
    ;   figure_letters(Letters)
    ).

decimal_digit(Letter) :- Letter @>= '0', Letter @=< '9'.

% Ein is an article, and so a matter for the closed classes.
number_word_reading(Form, Form, cardinal(Number)) :-
    (   Form == eins -> Number = sg
    ;   Form \== ein, number_word(Form) -> Number = pl
    ;   ( Form == anderthalb ; atom_concat(Whole, einhalb, Form), number_word(Whole) ) -> Number = pl
    ).
number_word_reading(Form, Stem, Word) :-
    adjective_ending(Ending),
    atom_concat(Stem, Ending, Form),
    once(ordinal_stem(Stem)),
    bare_adjective(Ending, Word).
number_word_reading(Form, Form, Word) :-                % die achtziger Jahre
    atom_concat(Tens, er, Form),
    number_part(Tens, tens),
    bare_adjective(invariant, Word).

ordinal_stem(Stem) :-
    member(Last, [erst, dritt, siebt, acht]),
    atom_concat(Front, Last, Stem),
    ( Front == '' ; ends_in_one_of(Front, [hundert, tausend]), number_word(Front) ).
ordinal_stem(Stem) :-
    (   atom_concat(Cardinal, st, Stem), ends_in_one_of(Cardinal, [ig, hundert, tausend])
    ;   atom_concat(Cardinal, t, Stem), \+ ends_in_one_of(Cardinal, [ein, eins, drei, acht, ig, hundert, tausend])
    ),
    number_word(Cardinal).

%% number_word(+Form): a whole number below a million.
number_word(null) :- !.
number_word(Form) :- once(number_below([tausend, hundert], Form)).

number_below([], Form) :- number_part(Form, _).
number_below([], Form) :-
    sub_atom(Form, Before, _, After, und),
    sub_atom(Form, 0, Before, _, Unit), number_part(Unit, unit),
    sub_atom(Form, _, After, 0, Tens), number_part(Tens, tens).
number_below([Power|Lower], Form) :-
    (   sub_atom(Form, Before, _, After, Power)
    ->  sub_atom(Form, 0, Before, _, Factor),
        sub_atom(Form, _, After, 0, Added),
        ( Factor == '' ; number_below(Lower, Factor) ),
        ( Added == '' ; number_below(Lower, Added) ; atom_concat(und, Rest, Added), number_below(Lower, Rest) )
    ;   number_below(Lower, Form)
    ).

%% counting_member(+Front): the first member of dreifach, 20jährig or 20-jährig.
counting_member(Front) :-
    ( atom_concat(Number, -, Front) -> true ; Number = Front ),
    ( is_figure(Number) -> true ; sub_atom(Number, 0, 3, _, Start), numeral_start(Start), number_word(Number) ).

number_part(ein, unit).      number_part(zwei, unit).     number_part(drei, unit).
number_part(vier, unit).     number_part(fünf, unit).     number_part(sechs, unit).
number_part(sieben, unit).   number_part(acht, unit).     number_part(neun, unit).
number_part(eins, last).     number_part(zwo, last).      number_part(zehn, last).
number_part(elf, last).      number_part(zwölf, last).    number_part(dreizehn, last).
number_part(vierzehn, last). number_part(fünfzehn, last). number_part(sechzehn, last).
number_part(siebzehn, last). number_part(achtzehn, last). number_part(neunzehn, last).
number_part(zwanzig, tens).  number_part(dreißig, tens).  number_part(vierzig, tens).
number_part(fünfzig, tens).  number_part(sechzig, tens).  number_part(siebzig, tens).
number_part(achtzig, tens).  number_part(neunzig, tens).

% The first three letters turn away nearly every other word at once.
numeral_start(ach). numeral_start(and). numeral_start(dre). numeral_start(dri). numeral_start(ein).
numeral_start(elf). numeral_start(ers). numeral_start(fün). numeral_start(hun). numeral_start(neu).
numeral_start(nul). numeral_start(sec). numeral_start(sie). numeral_start(tau). numeral_start(vie).
numeral_start(zeh). numeral_start(zwa). numeral_start(zwe). numeral_start(zwo). numeral_start(zwö).
