/*  Head wrapping (Pollard 1984). In English, "very easy to please" wraps its
    head around a noun. In Dutch, a verb goes before the head of its complement,
    which gives cross-serial dependencies.
*/

:- include('parser.pl').

entry(kim, np).
entry(is, takes(np, right, takes(np, left, s))).
entry(a, takes(n, right, np)).
entry(person, n).
entry(very, modifies(modifies(n, around(after_head)), right)).
entry(easy, takes(infinitive, right, modifies(n, around(after_head)))).
entry(to, takes(transitive, right, infinitive)).
entry(please, transitive).

entry(omdat, takes(clause, right, s)).
entry(Name, np) :- member(Name, [jan, piet, marie, anna]).
entry(zwemmen, vp).
entry(Verb, takes(vp, inside(before_head), takes(np, left, vp))) :- member(Verb, [helpen, leren]).
entry(zag, takes(vp, inside(before_head), takes(np, left, takes(np, left, clause)))).

%   example(Sentence, Readings)
example('kim is a very easy person to please', 1).
example('kim is a very person easy to please', 0).
example('omdat jan piet zag zwemmen', 1).
example('omdat jan piet marie zag helpen zwemmen', 1).
example('omdat jan piet marie anna zag helpen leren zwemmen', 1).
example('omdat jan piet zag marie helpen zwemmen', 0).
