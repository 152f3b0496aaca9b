/*  A head-corner chart parser for order domains, for any grammar.

    A goal predicts the words that can be its lexical head. From there the
    parser climbs: each rule that a sign can head makes its sister a new goal.
    Every result is memoized as an edge, once, with a list of histories, so a
    goal is met by looking edges up, and no search is repeated.

    An edge's span is span(Code, Core, Turned). Code holds all its words, and
    Core those of its domain, without the floats. Turned says that the latest
    sister, taken in turn or outwards, did not lie to the left.
*/

:- dynamic(entry/3).            % Word, Sign, Field
:- dynamic(unpredicted/2).      % Sign, Word
:- dynamic(barred/2).           % Field, Position
:- dynamic(memo/2).             % Key, Edge
:- dynamic(edge/5).             % Edge, Sign, Span, Domain, Floats
:- dynamic(history/2).          % Edge, History
:- dynamic(agenda/1).           % Edge
:- dynamic(found/3).            % Sign, Edge, Span
:- dynamic(waiting/4).          % Goal, Rule, Edge, Span
:- dynamic(last_edge/1).

%!  '$read'(+Words, +Barred)
%   Words has read(word(Position, Index), Sign, Field) for each entry of each
%   word. Barred has Field-Position where marks forbid an object to begin.

'$read'(Words, Barred) :-
    forall(member(read(Word, Sign, Field), Words),
           ( assertz(entry(Word, Sign, Field)), assertz(unpredicted(Sign, Word)) )),
    forall(member(Field-Position, Barred), assertz(barred(Field, Position))),
    assertz(last_edge(0)).

%!  '$parse'(+Shuffle, +Length, -Edge, -Sign)
%   Edge has all the words of the input, in their order.

'$parse'(Shuffle, Length, Edge, Sign) :-
    forall('$root_goal'(Goal), predict(Goal)),
    work(Shuffle),
    code_range(0, Length, All),
    code_positions(All, Input),
    edge(Edge, Sign, span(All, All, _), Domain, []),
    phonology(Domain, Input).

'$histories'(Edge, Sign, Histories) :-
    edge(Edge, Sign, _, _, _),
    findall(History, history(Edge, History), Histories).

'$edge_count'(Count) :-
    last_edge(Count).

predict(Goal) :-
    '$head_corner'(Goal, Corner),
    retract(unpredicted(Corner, Word)),
    entry(Word, Sign, Field),
    Word = word(Position, _),
    \+ barred(Field, Position),
    code_position(Position, Code),
    memoize(Sign, span(Code, Code, false), [d(Field, Code, [Position])], [], Word),
    fail.
predict(_).

work(Shuffle) :-
    repeat,
    \+ ( once(retract(agenda(Edge))), climb(Shuffle, Edge) ),
    !.

%   An edge meets the goals that wait for it, and then seeks sisters of its own.
climb(Shuffle, Edge) :-
    edge(Edge, Sign, Span, _, _),
    assertz(found(Sign, Edge, Span)),
    (   waiting(Sign, Rule, Head, HeadSpan),
        combine(Shuffle, Rule, Head, HeadSpan, Edge, Span)
    ;   '$seeks'(Sign, Rule, Goal),
        seek(Shuffle, Goal, Rule, Edge, Span)
    ),
    fail.
climb(_, _).

seek(Shuffle, none-_, Rule, Head, span(Code, _, _)) :-
    apply_rule(Shuffle, Rule, Head, none, Code, false).
seek(Shuffle, sign(Structure)-Asleep, Rule, Head, HeadSpan) :-
    Goal = sign(Structure)-Asleep,
    predict(Goal),
    assertz(waiting(Goal, Rule, Head, HeadSpan)),
    found(Goal, Sister, SisterSpan),
    combine(Shuffle, Rule, Head, HeadSpan, Sister, SisterSpan).

combine(Shuffle, Rule, Head, span(HeadCode, HeadCore, Turned0), Sister, span(SisterCode, SisterCore, _)) :-
    code_disjoint(HeadCode, SisterCode),
    '$sister_lies'(Rule, Condition),
    lies(Condition, HeadCore, SisterCore, Turned0, Turned),
    code_union(HeadCode, SisterCode, Code),
    apply_rule(Shuffle, Rule, Head, Sister, Code, Turned).

apply_rule(Shuffle, Rule, Head, Sister, Code, Turned) :-
    edge(Head, HeadSign, span(_, HeadCore, _), HeadDomain, HeadFloats),
    sister(Sister, SisterSign, SisterCore, SisterDomain, SisterFloats),
    '$combine'(Rule, HeadSign, SisterSign, Mother, Place),
    mother_domain(Shuffle, Rule, Place,
                  daughter(HeadCore, HeadDomain, HeadFloats),
                  daughter(SisterCore, SisterDomain, SisterFloats),
                  Domain, Floats),
    without_floats(Floats, Code, Core),
    memoize(Mother, span(Code, Core, Turned), Domain, Floats, rule(Rule, Head, Sister, Place)).

sister(none, none-[], none, [], []) :- !.
sister(Edge, Sign, Core, Domain, Floats) :-
    edge(Edge, Sign, span(_, Core, _), Domain, Floats).

%!  memoize(+Sign, +Span, +Domain, +Floats, +History)
%   Domains that differ only in how a field's words are grouped share an edge.

memoize(Sign, Span, Domain, Floats, History) :-
    by_field(Domain, Fields),
    term_key(key(Sign, Span, Fields, Floats), Key),
    (   memo(Key, Edge)
    ->  true
    ;   once(retract(last_edge(Last))),
        Edge is Last + 1,
        assertz(last_edge(Edge)),
        assertz(memo(Key, Edge)),
        assertz(edge(Edge, Sign, Span, Domain, Floats)),
        assertz(agenda(Edge))
    ),
    assertz(history(Edge, History)).

by_field([], []).
by_field([d(Field, _, Phon)|Objects], Fields) :-
    by_field(Objects, Field, Phon, Fields).

by_field([d(Field, _, More)|Objects], Field, Phon0, Fields) :- !,
    append(Phon0, More, Phon),
    by_field(Objects, Field, Phon, Fields).
by_field(Objects, Field, Phon, [Field-Phon|Fields]) :-
    by_field(Objects, Fields).

:- include('domains.pl').
