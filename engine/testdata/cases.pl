%   Goals on which both solvers must agree with SWI-Prolog. Running `report` there
%   prints cases.txt: for each goal its answers, as the values of its variables.

report :- forall(case(Goal), report(Goal)).

report(Goal) :-
    show(Goal),
    term_variables(Goal, Variables),
    catch(findall(Variables, Goal, Outcome), Ball, formal(Ball, Outcome)),
    write('    '),
    show(Outcome).

formal(error(Formal, _), error(Formal)) :- !.
formal(Ball, thrown(Ball)).

show(Term) :- copy_term(Term, Copy, _), numbervars(Copy, 0, _), writeq(Copy), nl.

abc(a).
abc(b).
abc(c).

two :- !, true, !.
cut_in_branch(X) :- ( abc(X), X \== a, ! ; X = none ).
cut_in_branch(later).
cut_in_then(X) :- abc(X), ( X == b -> ! ; true ).
cut_in_condition(X) :- ( abc(X), !, X == b -> true ; X = else ).
cut_in_condition(later).
cut_in_variable(X) :- Cut = !, abc(X), Cut.
soft(X, Y) :- ( abc(X), X \== a *-> Y = some ; Y = none ).
commits(a) :- !.
commits(_).
branch_variable(X, Z) :- ( X = 1, Y = one ; X = 2 ), Z = Y.
nested(f(g(X, h(Y)), X, [Y|Z], _), Z).
swap(0, X, Y, X-Y) :- !.
swap(N, X, Y, Pair) :- M is N - 1, swap(M, Y, X, Pair).
sign(N, Sign) :- ( N < 0 -> Sign = minus ; N =:= 0 -> Sign = zero ; Sign = plus ).
twice(X, Y) :- Y is 2 * X.
add(X, Y, Z) :- Z is X + Y.
by_length(Order, A, B) :- atom_length(A, M), atom_length(B, N), compare(Order, M, N).

word(haus, noun, n).
word(gehen, verb, -).
word(_, guess, -).
word(hund, noun, m).
word(f(x), noun, 1.5).

:- dynamic fact/1, fresh/2, rule/1.
fact(1).
fact(2).

greeting --> [hello], name.
name --> [world].
name --> [prolog], !.
name --> [].
digits([D|Ds]) --> [D], { integer(D) }, digits(Ds).
digits([]) --> \+ [_].
peek(X), [X] --> [X].

:- table path/2, even/1, odd/1, fib/2, expression/2, risky/1.
path(X, Y) :- path(X, Z), path(Z, Y).
path(X, Y) :- member(X-Y, [a-b, b-c, c-a, c-d]).
even(0).
even(N) :- odd(M), M < 8, N is M + 1.
odd(N) :- even(M), N is M + 1.
fib(0, 0).
fib(1, 1).
fib(N, F) :- N > 1, A is N - 1, B is N - 2, fib(A, G), fib(B, H), F is G + H.
expression --> expression, [+], expression.
expression --> [n].
risky(1).
risky(X) :- risky(Y), Y < 3, X is Y + 1, ( retract(fresh(risk, _)) -> throw(oops) ; true ).

% Control.
case((abc(_), two)).
case(cut_in_branch(_)).
case(cut_in_then(_)).
case(cut_in_condition(_)).
case(cut_in_variable(_)).
case(soft(_, _)).
case(soft(a, _)).
case(branch_variable(_, _)).
case((abc(_), call(!))).
case((abc(_), !)).
case((X = !, abc(_), X)).
case((\+ abc(d), \+ \+ _ = 1)).
case((once(abc(_)), ignore(fail), forall(abc(X), atom(X)))).
case(call(add(1), 2, _)).
case(call(_)).
case(call(1)).
case(call((fail, 1))).
case(missing(1)).
case(nested(_, _)).
case(nested(f(_, 1, [2, 3], 4), _)).
case(nested(f(g(1, _), 2, _, _), _)).
case(swap(3, a, b, _)).
case((member(N, [-1, 0, 2.5, 1 + 1]), sign(N, _))).
case(word(hund, _, _)).
case(word(_, noun, _)).
case(word(_, _, 1.5)).
case(word(f(_), _, _)).
case(catch(throw(ball(1)), ball(_), true)).
case(catch(catch(throw(b), a, X = inner), b, X = outer)).
case((catch(abc(X), _, X = caught), X == b, throw(after))).
case(catch((abc(X), ( X == b -> throw(X) ; true )), _, true)).
case(catch((X = 1, throw(f(X))), f(_), true)).
case(throw(_)).
% Delays.
case((freeze(X, abc(_)), X = 1)).
case((freeze(X, fail), commits(X))).
case((freeze(X, member(_, [1, 2])), freeze(Y, member(_, [3, 4])), f(g(Y), X) = f(g(1), 2))).
case((freeze(X, _ = 1), freeze(Y, _ = 2), X = Y, X = a)).
case((dif(X, Y), abc(X), abc(Y))).
case((dif(f(X, Y), f(a, b)), X = a, abc(Y))).
case((dif(X, Y), X = Y)).
case((dif(X, a), memberchk(X, [a, b]))).
case((dif(X, a), X \= a)).
case((when(ground(X + Y), Z is X + Y), X = 1, var(Z), Y = 2)).
case((when((nonvar(_) ; nonvar(Y)), _ = woken), Y = 1)).
case((when(?=(X, Y), _ = woken), X = Y)).
case(when(soon, true)).
case((findall(X, dif(X, a), [Y]), abc(Y))).
case((dif(X, a), copy_term(X, Y), abc(Y))).
case((dif(X, a), copy_term_nat(X, Y), abc(Y))).
% Tables.
case(setof(Y, path(a, Y), _)).
case(aggregate_all(count, path(_, _), _)).
case((setof(N, even(N), _), setof(N, odd(N), _))).
case(fib(60, _)).
case(aggregate_all(set(Rest), phrase(expression, [n, +, n, +, n], Rest), _)).
case((assertz(fresh(risk, 0)), catch(risky(_), _, true), setof(X, risky(X), _))).
% Grammar rules.
case(phrase(greeting, _)).
case(phrase(digits(_), [1, 2])).
case(phrase((peek(_), [_], ( [b] ; [] )), [a, b], _)).
% Solutions.
case(findall(X-_, abc(X), _, _)).
case(bagof(X, member(X-_, [1-a, 2-b, 3-a]), _)).
case(bagof(X, Y^member(X-Y, [2-a, 1-b]), _)).
case(setof(K-Vs, setof(V, member(K-V, [b-2, a-1, b-1]), Vs), _)).
case(bagof(X, member(X-_, [1-f(_), 2-f(_)]), _)).
case(bagof(_, fail, _)).
case((member(Spec, [count, sum(X), bag(X), set(X), max(X), min(X), max(X, w(X))]), aggregate_all(Spec, member(X, [2, 3, 1, 2]), _))).
case(aggregate_all(max(_), fail, _)).
% The database.
case((fact(X), Y is X + 2, assertz(fact(Y)))).
case((asserta(fact(0)), retract(fact(3)), findall(X, fact(X), _))).
case((retractall(fact(_)), \+ fact(_))).
case((assertz((rule(X) :- abc(X), !)), assertz(rule(z)), rule(_))).
case(clause(rule(_), _)).
case(clause(abc(_), _)).
case((forall(between(1, 40, N), ( K is N mod 10, assertz(fresh(K, N)) )), retract(fresh(3, 13)), ( fresh(3, _) ; fresh(_, 25) ))).
case((assertz(fresh(_, any)), findall(X, fresh(4, X), _))).
case(assertz(abc(d))).
case(assertz((_ :- true))).
case(retract(nothing(_))).
case((current_predicate(abc/_), \+ current_predicate(missing/1))).
% Terms.
case((functor(f(a, b), _, _), functor(_, g, 2), functor(_, 1.5, 0))).
case((functor(T, wide, 300), arg(300, T, last), findall(T, true, [C]), arg(300, C, X), X == last, fail)).
case(functor(_, _, 1)).
case(arg(_, f(a, b), _)).
case((f(a, _) =.. _, _ =.. [g, 1], a =.. _)).
case(term_variables(f(X, g(_, X)), _)).
case(copy_term(f(X, _, X), _)).
case((member(A-B, [f(_, _)-f(X, X), f(X, X)-f(_, _), X-f(X), f(a)-f(_), _-a]), subsumes_term(A, B))).
case((member(A-B, [f(_, _)-f(_, _), f(X, X)-f(_, _), f(X, Y)-f(Y, X), 1-1.0]), A =@= B)).
case((member(A-B, [X-f(X), f(X, Y)-f(Y, g(X)), f(X, Y)-f(Y, a)]), unify_with_occurs_check(A, B))).
case((member(T, [a, 1, 1.5, f(x), _]), findall(P, ( member(P, [var, atom, number, integer, float, atomic, compound, callable, ground]), call(P, T) ), _))).
case(msort([g(a), f(b, a), b, 2, 1.0, 1, a, f(a), 0.5, 4611686018427387904, -3], _)).
case((compare(_, 1, a), compare(_, f(b), f(a)), compare(_, x, x))).
% Arithmetic.
case((member(E, [7 // 2, -7 // 2, -7 mod 2, 7 mod -2, -7 rem 2, -7 div 2, 6 / 2, 7 / 2, 2 ** 10, 2 ^ 62, 2 ** -1, 2.0 ** 2, -1 ^ 3]), _ is E)).
case((member(E, [abs(-3), sign(-2.5), min(1, 2.0), max(1, 2.0), gcd(12, 18), 1 << 4, -16 >> 2, 5 /\ 3, 5 \/ 3, 5 xor 3, \ 5, msb(1000)]), _ is E)).
case((member(E, [truncate(-2.7), round(2.5), ceiling(2.1), floor(-2.1), sqrt(16), float(2), exp(0), pi, 1.0e10 * 1.0e10, - (1)]), _ is E)).
case((twice(1152921504606846975, X), twice(X, _), add(-1152921504606846976, -1, _), twice(1.5, _))).
case(_ is 1 // 0).
case(_ is 1 / 0).
case(_ is foo + 1).
case(twice(_, _)).
case(_ is 1.5 mod 2).
case((between(1, 3, _), succ(_, 4), succ(4, _), plus(1, _, 3))).
case(between(9223372036854775806, 9223372036854775807, _)).
case((between(1, inf, X), X > 2, !)).
% Atoms.
case((atom_length(größe, _), atom_length(123, _), atom_chars(öl, _), atom_codes(_, [246, 108]), char_code(_, 223))).
case(atom_length(_, _)).
case((upcase_atom('Äpfel', _), downcase_atom('ÜBEL', _))).
case(atom_concat(_, _, süß)).
case((atom_concat(grö, _, größe), atom_concat(_, ße, größe), atom_concat(a, 1, _))).
case(atom_concat(_, a, _)).
case(sub_atom(öl, _, _, _, _)).
case(sub_atom(ääbää, _, _, _, ä)).
case(sub_atom(aaa, _, _, _, aa)).
case(sub_atom(ab, _, _, _, '')).
case(sub_atom(größe, _, 2, 0, _)).
case(sub_atom(größe, 1, _, 1, _)).
case(sub_atom(größe, 3, _, _, _)).
case(sub_atom(größe, _, _, 3, _)).
case(sub_atom(größe, _, 4, _, _)).
case(sub_atom(größe, _, 2, _, abc)).
case(sub_atom(ab, 3, _, _, _)).
case((atomic_list_concat([a, 1, 2.5], _), atomic_list_concat([a, b], ', ', _), atomic_list_concat(_, -, 'a--ö'))).
case(atomic_list_concat([a, _], _)).
case((member(A, ['12', '-1.5', '0x1F', '1a', '']), atom_number(A, _))).
case((number_codes(_, [32, 52, 50]), number_chars(-1.5, _))).
case(number_chars(_, [a])).
case((member(C, [a, 'Ä', '7', '_', ',', ' ']), findall(T, ( member(T, [alnum, alpha, csym, digit, upper, lower, punct, space, graph]), char_type(C, T) ), _))).
case((char_type('7', digit(_)), char_type('Ä', upper(_)), char_type(ä, lower(_)), char_type(_, upper(ö)), char_type(_, digit(3)))).
case((term_to_atom(f('A b', [1]), _), term_to_atom(_, 'g(X, Y, X)'))).
case(format(atom(_), '~w ~q ~a ~d ~2d ~D ~2f ~e ~8r ~c~~~i~s~n', [f('A'), 'A', x, 1, -5, 1234567, 3.14159, 1.5, 9, 65, no, [104, 105]])).
case(format(atom(_), '~w~t~6|~t~w~6+~`-t~w~`-t~7+~w', [a, b, c, d])).
% Lists.
case(append(_, _, [a, b])).
case((append([[a], [], [b]], _), reverse([1, 2], _), last([1, 2], _), flatten([a, [b, [], [_]]], _), numlist(1, 3, _))).
case((length([a, b], _), length(_, 2), length([a|_], 1))).
case((length(_, N), N > 1, !)).
case(length(a, _)).
case(select(_, [a, b], _)).
case(select(a, [a, b, a], x, _)).
case(permutation([1, 2, 3], _)).
case((nth0(1, [a, b], _), nth1(_, [a, b], _), nth1(2, _, x, [a, b]))).
case((memberchk(b-_, [a-1, b-2, b-3]), memberchk(x, _))).
case((sum_list([1, 2.5], _), max_list([1, 3], _), min_list([2, 1], _), max_member(_, [a, c, b]), min_member(_, [b, a]))).
case((delete([a, b, a], a, _), subtract([a, b], [b], _), union([a, b], [b, c], _), intersection([a, b], [b], _), list_to_set([b, a, b], _))).
case((sort([c, a, c], _), sort(0, @>=, [1, 2, 1], _), sort(2, @<, [f(a, 2), f(b, 1), f(c, 2)], _), keysort([b-1, a-2, b-0], _))).
case(sort([a|_], _)).
case(keysort([a], _)).
case(predsort(by_length, [ccc, a, bb, d], _)).
case((pairs_keys_values(P, [a, a], [1, 2]), pairs_values(P, _), group_pairs_by_key(P, _))).
case((ord_union([a, c], [b], _), ord_subtract([a, b, d], [b, c], _), ord_intersection([a, b], [b], _), ord_subset([a], [a, b]))).
case((maplist(twice, [1, 2], _), maplist(add, [1], [2], _), foldl(add, [1, 2], 0, _), maplist(abc, [_]))).
case((include(atom, [a, 1], _), exclude(atom, [a, 1], _), partition(atom, [a, 1], _, _))).
case(maplist([X, Y]>>(Y is X + 1), [1, 2], _)).
% Writing.
case(_ = [- 1, -(1), - a, 1 - -1, -(-(1)), 1 - (2 - 3), (a :- b, c ; d), \+ a, f((a, b)), {x}, 'it''s', [a|b], - (-), 2 ** 3, 'a\nb']).
