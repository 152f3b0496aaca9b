%   Delays. A goal sleeps as the very call that a user could make. Binding one of
%   its variables calls it again, and it goes back to sleep if that was too early.

freeze(Variable, Goal) :-
    (   var(Variable)
    ->  '$suspend'([Variable], freeze(Variable, Goal))
    ;   call(Goal)
    ).

when(Condition, Goal) :-
    '$awaited'(Condition, Variables),
    (   Variables == []
    ->  call(Goal)
    ;   '$suspend'(Variables, when(Condition, Goal))
    ).

dif(A, B) :-
    (   '$unifiable'(A, B)
    ->  A \== B,
        term_variables(A-B, Variables),
        '$suspend'(Variables, dif(A, B))
    ;   true
    ).

?=(A, B) :- ( A == B -> true ; \+ '$unifiable'(A, B) ).

'$delay'(Condition, Goal) :-
    '$awaited'(Condition, Variables),
    '$suspend'(Variables, Goal).

%   '$awaited'(+Condition, -Variables): the condition holds if there are none,
%   and otherwise cannot hold before one of them is bound.

'$awaited'(Condition, _) :- var(Condition), !, throw(error(instantiation_error, _)).
'$awaited'('$bound'(X), Variables) :- !, ( var(X) -> Variables = [X] ; Variables = [] ).
'$awaited'(nonvar(X), Variables) :- !, ( var(X) -> Variables = [X] ; Variables = [] ).
'$awaited'(ground(X), Variables) :- !, '$first_variable'(X, Variables).
'$awaited'(?=(A, B), Variables) :- !, ( ?=(A, B) -> Variables = [] ; term_variables(A-B, Variables) ).
'$awaited'((A, B), Variables) :- !,
    '$awaited'(A, First),
    ( First == [] -> '$awaited'(B, Variables) ; Variables = First ).
'$awaited'((A ; B), Variables) :- !,
    '$awaited'(A, First),
    '$awaited'(B, Second),
    ( ( First == [] ; Second == [] ) -> Variables = [] ; append(First, Second, Variables) ).
'$awaited'(Condition, _) :- throw(error(domain_error(when_condition, Condition), _)).

'$resume'([]).
'$resume'([Goal|Goals]) :- '$run'(Goal), '$resume'(Goals).

call_residue(Goal, Asleep) :-
    '$now'(Start),
    call(Goal),
    '$release'(Start, Asleep).

frozen(Term, Goal) :- '$attached'(Term, Goals), '$conjunction'(Goals, Goal).

'$conjunction'([], true).
'$conjunction'([Goal|Goals], All) :-
    ( Goals == [] -> All = Goal ; All = (Goal, Rest), '$conjunction'(Goals, Rest) ).

copy_term(Term, Copy) :- '$copy'(Term, Fresh, Asleep), '$resume'(Asleep), Copy = Fresh.

copy_term(Term, Copy, Goals) :- '$attached'(Term, Asleep), copy_term_nat(Term-Asleep, Copy-Goals).
