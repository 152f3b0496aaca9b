/*  Operations on strings other than shuffle, as delayed relations over codes.

    A string is a list of codes, one for each word. Each relation holds only if
    its result keeps the order of the input, and sleeps until the codes say so.
    A result may have gaps, which a later operation can fill.

    Kasper, Calcagno and Davis name these operations as further cases for their
    technique: Bach (1979), Pollard (1984) and Moortgat (1996).
*/

delay(concatenation, (arg1:@list & arg2:@list)).
delay(right_wrap, (arg1:@list & arg2:@list)).
delay(head_wrap, (arg3:@list & arg4:@list)).
delay(infixation, (arg1:@list & arg2:@list)).
delay(infixation_d, arg1:@bool).
delay(precedes, (arg1:@string & arg2:@string)).
delay(precedence, (arg1:@string & arg2:@string)).

%!  concatenation(?Left, ?Right, ?Whole)

concatenation([First|Rest], Right, [First|Whole]) :-
    continued(Rest, First, Right, Whole).

continued([], Last, Right, Right) :-
    begins_after(Right, Last).
continued([Next|Rest], _, Right, [Next|Whole]) :-
    continued(Rest, Next, Right, Whole).

begins_after([], _).
begins_after([First|_], Code) :-
    precedes(Code, First).

precedes(Earlier, Later) :-
    code_before(Earlier, Later).

%!  right_wrap(?Outer, ?Inner, ?Whole)
%   Bach: Inner follows the first word of Outer.

right_wrap([First|Rest], Inner, [First|Whole]) :-
    continued(Inner, First, Rest, Whole),
    begins_after(Inner, First).

%!  head_wrap(+Side, +Head, ?Outer, ?Inner, ?Whole)
%   Pollard: Inner stands directly before or after Head, which is a word of Outer.

head_wrap(after, Head, [Word|Rest], Inner, [Word|Whole]) :-
    (   Word == Head
    ->  right_wrap([Word|Rest], Inner, [Word|Whole])
    ;   head_wrap(after, Head, Rest, Inner, Whole)
    ).
head_wrap(before, Head, [Word|Rest], Inner, Whole) :-
    (   Word == Head
    ->  concatenation(Inner, [Word|Rest], Whole)
    ;   begins_after(Inner, Word),
        Whole = [Word|Later],
        head_wrap(before, Head, Rest, Inner, Later)
    ).

%!  infixation(?Outer, ?Inner, ?Whole)
%   Inner stands between any two words of Outer. The codes choose the place.

infixation([Word, Next|Rest], [First|Inner], Whole) :-
    precedence(First, Next, Here),
    infixation_d(Here, [Word, Next|Rest], [First|Inner], Whole).

infixation_d(true, Outer, Inner, Whole) :-
    right_wrap(Outer, Inner, Whole).
infixation_d(false, [Word|Rest], Inner, [Word|Whole]) :-
    infixation(Rest, Inner, Whole).

precedence(Code, Other, Bool) :-
    code_before(Code, Other, Bool).
