/*  Domain union, after Kasper, Calcagno and Davis, "Know when to hold 'em".

    An order domain is a list of d(Field, Code, Phon). Code is the set of input
    positions that the object covers, and Phon lists them in the order in which
    the grammar has put them.
*/

%!  '$domain_union'(+Shuffle, +Domain1, +Domain2, -Domain)

'$domain_union'(naive, S1, S2, S3) :-
    naive_shuffle(S1, S2, S3),
    order_constraints(S3).
'$domain_union'(deterministic, S1, S2, S3) :-
    shuffle(S1, S2, S3).

%   The naive shuffle generates every interleaving, and precedence filters them.

naive_shuffle([], [], []).
naive_shuffle([X|S1], S2, [X|S3]) :-
    naive_shuffle(S1, S2, S3).
naive_shuffle(S1, [Y|S2], [Y|S3]) :-
    naive_shuffle(S1, S2, S3).

order_constraints([]).
order_constraints([Object|Later]) :-
    may_precede_all(Later, Object),
    order_constraints(Later).

%   The deterministic shuffle waits until the codes say which object comes first.

delay(code_prec, (arg1:@string & arg2:@string)).
delay(shuffle_d, arg1:@bool).

shuffle([], [], []).
shuffle([X|S1], [], [X|S1]).
shuffle([], [Y|S2], [Y|S2]).
shuffle([X|S1], [Y|S2], S3) :-
    X = d(_, C1, _),
    Y = d(_, C2, _),
    code_prec(C1, C2, Bool),
    shuffle_d(Bool, [X|S1], [Y|S2], S3).

shuffle_d(true, [X|S1], S2, [X|S3]) :-
    may_precede_all(S2, X),
    shuffle(S1, S2, S3).
shuffle_d(false, S1, [Y|S2], [Y|S3]) :-
    may_precede_all(S1, Y),
    shuffle(S1, S2, S3).

code_prec(C1, C2, Bool) :-
    code_before(C1, C2, Bool).

may_precede_all([], _).
may_precede_all([Later|Objects], Object) :-
    may_precede(Object, Later),
    may_precede_all(Objects, Object).

may_precede(d(Field, _, _), d(Later, _, _)) :-
    '$followers'(Field, Followers),
    memberchk(Later, Followers).
