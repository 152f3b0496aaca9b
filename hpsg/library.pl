%   The parser's own list predicates, linked only if a grammar redefines the library's.

append([], List, List).
append([Item|Items], List, [Item|All]) :- append(Items, List, All).

member(Item, [Item|_]).
member(Item, [_|Items]) :- member(Item, Items).

memberchk(Item, Items) :- member(Item, Items), !.

select(Item, [Item|Items], Items).
select(Item, [Other|Items], [Other|Rest]) :- select(Item, Items, Rest).
