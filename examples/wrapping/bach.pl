/*  Right wrap (Bach 1979). "persuades to leave" and "looks up" are transitive
    verb phrases, and their object goes after their first word.
*/

:- include('parser.pl').

entry(Name, np) :- member(Name, [kim, lee, sandy]).
entry(the, takes(n, right, np)).
entry(Noun, n) :- member(Noun, [doctor, number, student]).

entry(to, takes(base, right, infinitive)).
entry(up, particle).
entry(leave, base).
entry(leaves, takes(np, left, s)).

entry(look, takes(particle, right, takes(np, around(after_first_word), base))).
entry(looks, takes(particle, right, takes(np, around(after_first_word), takes(np, left, s)))).
entry(persuade, takes(infinitive, right, takes(np, around(after_first_word), base))).
entry(persuades, takes(infinitive, right, takes(np, around(after_first_word), takes(np, left, s)))).

%   example(Sentence, Readings)
example('kim looks the number up', 1).
example('kim persuades lee to leave', 1).
example('the doctor persuades the student to leave', 1).
example('kim persuades lee to persuade sandy to leave', 1).
example('kim persuades the doctor to look the number up', 1).
example('kim persuades to leave lee', 0).
