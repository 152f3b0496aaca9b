/*  Infixation (Moortgat 1996). A parenthetical takes a clause, and stands
    between any two of its words. In an embedded clause it has either scope.
*/

:- include('parser.pl').

entry(Name, np) :- member(Name, [kim, lee]).
entry(the, takes(n, right, np)).
entry(old, modifies(n, right)).
entry(Noun, n) :- member(Noun, [book, doctor]).
entry(likes, takes(np, right, takes(np, left, s))).
entry(thinks, takes(s, right, takes(np, left, s))).
entry(Word, modifies(s, inside(anywhere))) :- member(Word, [alas, however]).

%   example(Sentence, Readings)
example('kim however likes lee', 1).
example('kim likes alas the book', 1).
example('kim thinks lee alas likes the book', 2).
example('the doctor however likes the old book', 1).
example('kim however thinks lee likes alas the old book', 3).
example('however kim likes lee', 0).
