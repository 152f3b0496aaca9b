/*  A head-corner parser for categorial grammars whose functors say how their
    string joins that of their argument. It backtracks, and has no memo table.

    A grammar gives entry(Word, Category). A category is an atom, with s for a
    sentence, or takes(Argument, Operation, Result), or modifies(Category,
    Operation), whose argument stays the head. An operation is

        left, right     the argument stands on that side
        around(Place)   the functor wraps around the argument
        inside(Place)   the argument wraps around the functor

    and a place is after_first_word, after_head, before_head or anywhere.
*/

:- include('operations.pl').
:- include('naive.pl').

%!  parse(+Sentence, -Tree)
%!  parse(+Mode, +Sentence, -Tree)
%   Sentence is an atom of words. Mode is delayed or naive.

parse(Sentence, Tree) :-
    parse(delayed, Sentence, Tree).

parse(Mode, Sentence, Tree) :-
    atomic_list_concat(Forms, ' ', Sentence),
    coded(Forms, 0, Words, Input),
    phrase_of(s, Mode, Words, [], sign(_, String, Tree)),
    String == Input.

coded([], _, [], []).
coded([Form|Forms], Position, [Code-Form|Words], [Code|Codes]) :-
    code_position(Position, Code),
    Next is Position + 1,
    coded(Forms, Next, Words, Codes).

%   A sign is sign(Head, String, Tree).
phrase_of(Goal, Mode, Words0, Words, Sign) :-
    select(Code-Form, Words0, Words1),
    entry(Form, Category),
    leads_to(Category, Goal),
    climb(Category, Goal, Mode, Words1, Words, sign(Code, [Code], Form), Sign).

leads_to(Category, Goal) :-
    (   Category == Goal
    ->  true
    ;   functor_of(Category, _, _, Result, _),
        leads_to(Result, Goal)
    ).

functor_of(takes(Argument, Operation, Result), Argument, Operation, Result, functor).
functor_of(modifies(Category, Operation), Category, Operation, Category, argument).

climb(Category, Goal, Mode, Words0, Words, Functor, Sign) :-
    (   Category == Goal
    ->  Words-Sign = Words0-Functor
    ;   functor_of(Category, Wanted, Operation, Result, Headed),
        Functor = sign(OwnHead, Own, OwnTree),
        Argument = sign(TheirHead, Theirs, TheirTree),
        joining(Operation, OwnHead-Own, TheirHead-Theirs, Whole, Delayed, Naive),
        (   Mode == delayed
        ->  call(Delayed),
            phrase_of(Wanted, Mode, Words0, Words1, Argument)
        ;   phrase_of(Wanted, Mode, Words0, Words1, Argument),
            call(Naive)
        ),
        ( Headed == functor -> Head = OwnHead ; Head = TheirHead ),
        climb(Result, Goal, Mode, Words1, Words, sign(Head, Whole, [OwnTree, TheirTree]), Sign)
    ).

%!  joining(+Operation, ?Functor, ?Argument, ?Whole, -Delayed, -Naive)
%   The goals that join two strings, each of which is given as Head-String.

joining(left, _-Own, _-Theirs, Whole, concatenation(Theirs, Own, Whole), naive_concatenation(Theirs, Own, Whole)).
joining(right, _-Own, _-Theirs, Whole, concatenation(Own, Theirs, Whole), naive_concatenation(Own, Theirs, Whole)).
joining(around(Place), Functor, _-Theirs, Whole, Delayed, Naive) :-
    wrapping(Place, Functor, Theirs, Whole, Delayed, Naive).
joining(inside(Place), _-Own, Argument, Whole, Delayed, Naive) :-
    wrapping(Place, Argument, Own, Whole, Delayed, Naive).

wrapping(after_first_word, _-Outer, Inner, Whole,
         right_wrap(Outer, Inner, Whole), naive_right_wrap(Outer, Inner, Whole)).
wrapping(after_head, Head-Outer, Inner, Whole,
         head_wrap(after, Head, Outer, Inner, Whole), naive_head_wrap(after, Head, Outer, Inner, Whole)).
wrapping(before_head, Head-Outer, Inner, Whole,
         head_wrap(before, Head, Outer, Inner, Whole), naive_head_wrap(before, Head, Outer, Inner, Whole)).
wrapping(anywhere, _-Outer, Inner, Whole,
         infixation(Outer, Inner, Whole), naive_infixation(Outer, Inner, Whole)).
