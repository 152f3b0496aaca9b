/*  The naive twins of operations.pl. They build strings without looking at the
    codes, and the parser compares the sentence's string with the input.
*/

%   The built-in append/3 would count as one call, however long its lists.
naive_concatenation([], Right, Right).
naive_concatenation([Word|Rest], Right, [Word|Whole]) :-
    naive_concatenation(Rest, Right, Whole).

naive_right_wrap([First|Rest], Inner, [First|Whole]) :-
    naive_concatenation(Inner, Rest, Whole).

naive_head_wrap(after, Head, [Word|Rest], Inner, [Word|Whole]) :-
    (   Word == Head
    ->  naive_concatenation(Inner, Rest, Whole)
    ;   naive_head_wrap(after, Head, Rest, Inner, Whole)
    ).
naive_head_wrap(before, Head, [Word|Rest], Inner, Whole) :-
    (   Word == Head
    ->  naive_concatenation(Inner, [Word|Rest], Whole)
    ;   Whole = [Word|Later],
        naive_head_wrap(before, Head, Rest, Inner, Later)
    ).

naive_infixation([Word, Next|Rest], Inner, [Word|Whole]) :-
    naive_concatenation(Inner, [Next|Rest], Whole).
naive_infixation([Word|Rest], Inner, [Word|Whole]) :-
    naive_infixation(Rest, Inner, Whole).
