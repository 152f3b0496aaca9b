/*  What package explain asks about signs of which it has erased some values. */

%!  '$fitted'(+Rule, +Head, +Sister, +Mother, -Head, -Sister)
%   The daughters, as Rule needs them to be in order to make Mother.

'$fitted'(Rule, Head, Sister, Mother-_, Head, Sister) :-
    '$mother'(Rule, parsing, Head, Sister, Made-_, _),
    prune_term('$transient', Made, Mother).

%!  '$fitted_root'(+Sign, +Mark, -Sign)

'$fitted_root'(Sign, Mark, Sign) :-
    '$sentence'(Sign, Mark, _).

%!  '$placed_word'(+Word, -Placed, -Field)

'$placed_word'(sign(Structure)-Asleep, Placed, Field) :-
    (   \+ word_field(Structure, _)
    ->  Field = (-)
    ;   word_field(Structure, Value),
        '$head_field'(Value, Field)
    ),
    prune_term('$transient', sign(Structure)-Asleep, Placed).
