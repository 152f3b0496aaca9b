%   Uses every means of ordering at once, so that random strings of its words
%   exercise all of both parsers. It describes no language.

sign intro [cat:cat, needs:list, name:string].
cat sub [v, n, a, r].
field sub [front, verb, middle, back, inner, away, ahead].
middle sub [early, late].

:- transient([name]).
:- topological([front, verb, middle, back]).
:- precedence([front, verb, middle, back]).
:- at_most_one([front]).
:- preference([early, late], 3).
:- floating(away, right).
:- floating(ahead, left).
:- preceded_by(back, [',']).
:- preceded_by(late, [',', start], 1).
:- not_preceded_by(early, [',']).

word(Cat, Needs, Name) macro cat:Cat & needs:Needs & name:Name.

v ---> @word(v, [cat:n], a_ v).
w ---> @word(v, [cat:v & needs:[]], a_ w).
t ---> @word(v, [cat:n, cat:n], a_ t).
n ---> @word(n, [], a_ n1).
n ---> @word((n ; a), [], a_ n2).
a ---> @word(a, [], a_ a).
r ---> @word(r, [], a_ r).

word_field(cat:v, (verb ; late)) if true.
word_cost(name: a_ n2, 1) if true.
word_info(name:Name, Name, a_ 'X', []) if true.

argument rule (cat:v & needs:Rest) ===>
    head> (cat:v & needs:[cat:n|Rest]), cat> cat:n into (front ; early) as obj.
union rule (cat:v & needs:Rest) ===>
    head> (cat:v & needs:[(Sister & cat:v)|Rest]), cat> Sister as inverse(aux), cost> 2.
adjunct rule (cat:v & needs:[]) ===>
    head> (cat:v & needs:[]), cat> cat:a into late as advmod, order> in_turn.
particle rule (cat:v & needs:[One, Two]) ===>
    head> (cat:v & needs:[One, Two]), cat> cat:a into late as prt, order> outwards.
frame rule (cat:n & needs:[]) ===>
    head> cat:n into inner,
    cat> cat:a into inner as left, order> left_adjacent,
    cat> cat:r into inner as right, order> right_adjacent.
extraposed rule (cat:n & needs:[]) ===> head> cat:n, cat> cat:r into away as acl, order> right.
fronted rule (cat:n & needs:[]) ===> head> cat:n, cat> cat:r into ahead as acl, order> left.
closed rule (cat:r & needs:[]) ===> head> (cat:v & needs:[]), land> away into back, land> ahead into front.

root(cat:r, _) if true.
is_clause(cat:r) if true.
label(cat:v, a_ 'V') if true.
