%   Goals applied to the elements of lists.

maplist(_, []).
maplist(Goal, [A|As]) :- call(Goal, A), maplist(Goal, As).

maplist(_, [], []).
maplist(Goal, [A|As], [B|Bs]) :- call(Goal, A, B), maplist(Goal, As, Bs).

maplist(_, [], [], []).
maplist(Goal, [A|As], [B|Bs], [C|Cs]) :- call(Goal, A, B, C), maplist(Goal, As, Bs, Cs).

maplist(_, [], [], [], []).
maplist(Goal, [A|As], [B|Bs], [C|Cs], [D|Ds]) :- call(Goal, A, B, C, D), maplist(Goal, As, Bs, Cs, Ds).

foldl(_, [], State, State).
foldl(Goal, [A|As], State0, State) :- call(Goal, A, State0, State1), foldl(Goal, As, State1, State).

foldl(_, [], [], State, State).
foldl(Goal, [A|As], [B|Bs], State0, State) :-
    call(Goal, A, B, State0, State1),
    foldl(Goal, As, Bs, State1, State).

include(Test, List, Included) :- partition(Test, List, Included, _).
exclude(Test, List, Excluded) :- partition(Test, List, _, Excluded).

partition(_, [], [], []).
partition(Test, [X|Xs], In0, Out0) :-
    ( call(Test, X) -> In0 = [X|In], Out0 = Out ; In0 = In, Out0 = [X|Out] ),
    partition(Test, Xs, In, Out).

predsort(Compare, List, Sorted) :-
    length(List, Length),
    (   Length < 2
    ->  Sorted = List
    ;   Half is Length // 2,
        length(Front, Half),
        append(Front, Back, List),
        predsort(Compare, Front, As),
        predsort(Compare, Back, Bs),
        '$merge'(As, Bs, Compare, Merged)
    ->  Sorted = Merged
    ).

'$merge'([], Bs, _, Bs) :- !.
'$merge'(As, [], _, As) :- !.
'$merge'([A|As], [B|Bs], Compare, Merged) :-
    call(Compare, Order, A, B),
    (   Order == (<) -> Merged = [A|Rest], '$merge'(As, [B|Bs], Compare, Rest)
    ;   Order == (>) -> Merged = [B|Rest], '$merge'([A|As], Bs, Compare, Rest)
    ;   Order == (=) -> '$merge'([A|As], Bs, Compare, Merged)
    ).

%   Lambda expressions: Free/[X, Y]>>Goal. Other variables are renamed at each call.

'>>'(Ps, Goal, A) :- '$lambda'(Ps, Goal, [A]).
'>>'(Ps, Goal, A, B) :- '$lambda'(Ps, Goal, [A, B]).
'>>'(Ps, Goal, A, B, C) :- '$lambda'(Ps, Goal, [A, B, C]).
'>>'(Ps, Goal, A, B, C, D) :- '$lambda'(Ps, Goal, [A, B, C, D]).

'$lambda'(Written, Goal0, Arguments) :-
    ( nonvar(Written), Written = Free/Parameters0 -> true ; Parameters0 = Written ),
    '$list'(Parameters0),
    copy_term_nat(Free-Parameters0-Goal0, Free-Parameters-Goal),
    append(Parameters, Extra, Arguments),
    apply(Goal, Extra).
