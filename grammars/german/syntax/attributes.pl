% What a noun phrase takes after its noun, in this order: a genitive, adverbials,
% and an apposition or a clause (relatives.pl). A genitive may also come first.

% die Tochter des Mannes, einer der Männer
genitive_attribute rule (@like(Head, Operator, Content) & extraposed:Extraposed & weight:extended) ===>
    head> (@like(Head & np & sort:Sort, Operator, Content) & weight:light & extraposed:intact)
        into opening,
    cat> (@full_np(gen) & head:(sort:(lexical ; indefinite ; demonstrative) & article:Article) & operator:plain &
          extraposed:(Extraposed & (intact ; clause_extraposed)) &
          weight:(light ; extended ; modified ; joined ; with_clause))
        into tight as nmod,
    order> right_adjacent,
    goal> takes_genitive(Sort, Article, Cost),
    cost> Cost.

takes_genitive((common ; temporal ; measure ; title), _, 0) if !.
takes_genitive((proper ; indefinite ; demonstrative), (determined ; lone_determiner), 3) if true.

% Peters Hund, des Mannes Hund
prenominal_genitive rule (@noun_phrase(Agreement, Sort, Takes, determined) & head:fused:[] & operator:plain &
                          cont:Content) ===>
    head> (@noun(Agreement, Sort, Takes, strong) & cont:Content) into tight,
    cat> (@full_np(gen) & head:(sort:(Owner & lexical) & agr:Possessor & article:Article) & @simple &
          weight:(light ; joined))
        into opening as nmod,
    order> left_adjacent,
    goal> (Owner = proper -> Cost = 1 ; Possessor = (number:sg & gender:(masc ; neut)), Article = determined,
           Cost = 9),
    cost> Cost.

% der Hund im Garten, der Test morgen
adverbial_attribute rule (@like(Head, Operator, Content) & extraposed:intact & weight:modified) ===>
    head> (@like(Head & np & sort:(Sort & (lexical ; indefinite ; demonstrative)), Operator & in_situ,
                 Content & index:Index) &
           weight:(Weight & (light ; extended ; modified ; joined)) & extraposed:intact) into opening,
    cat> (Attribute & head:(pp ; adverb & meaning:(time ; place)) & @simple &
          weight:(Own & (light ; joined ; with_clause ; stacked)) & cont:anchor:Index) into tight as Label,
    order> right_adjacent,
    goal> (Own = stacked -> Attribute = head:pp ; true),
    goal> attribute_cost(Attribute, Label, Cost),
    goal> (Sort = (common ; measure ; title) -> HostCost = 0 ; HostCost = 3),
    goal> (Weight = light -> Distance = 0 ; Distance = 1),
    cost> Cost, cost> HostCost, cost> Distance.

attribute_cost(head:(preposition:Preposition & announces:Type), a_ nmod, Cost) if
    ( Type = no_clause -> adjunct_cost(Preposition, _, Cost) ; Cost = 7 ).
attribute_cost(head:adverb, a_ advmod, 8) if true.

% Peter, mein Freund; der Test, wichtig für ihn
loose_apposition rule (@like(Head, plain, Content) & extraposed:intact & weight:with_clause) ===>
    head> (@like(Head & np & sort:lexical & agr:case:Case, plain, Content & index:Index) &
           weight:(light ; extended ; modified) & extraposed:intact) into opening,
    cat> (Apposition & (@np(Case) & head:sort:lexical ; head:ending:uninflected & weight:(modified ; joined)) & @simple)
        into after_comma as Label,
    order> right_adjacent,
    goal> apposition(Apposition, Case, Index, Label, Cost),
    cost> Cost.

apposition(@np(Case) & head:sort:lexical & weight:(light ; extended ; modified ; with_clause ; focused),
           Case, _, a_ appos, 8) if true.
apposition(@predicative_adjective & weight:(modified ; joined) & cont:anchor:Index, _, Index, a_ acl, 10) if true.

% er selbst, wir beide, wir Männer, nichts Neues
pronoun_attribute rule (@like(Head, Operator, Content) & extraposed:intact & weight:modified) ===>
    head> (Host & @like(Head & np, Operator & in_situ, Content) & weight:(light ; extended) & extraposed:intact)
        into opening,
    goal> follows_pronoun(Host, Attribute, Label),
    cat> (Attribute & weight:(light ; modified ; elliptical)) into tight as Label,
    order> right_adjacent,
    cost> 2.

follows_pronoun(head:sort:(referential ; reflexive), @marker(selbst), a_ advmod) if true.
follows_pronoun(head:(sort:(personal ; demonstrative) & agr:(number:pl & case:Case)),
                head:form:(a_ floating_quantifier) & subcat:[wants:@np(Case)], a_ det) if true.
follows_pronoun(head:(sort:personal & agr:(person:(first ; second) & number:pl & case:(Case & nom))),
                @noun(case:Case & number:pl, (common ; title), _, _), a_ appos) if true.
follows_pronoun(head:(sort:indefinite & article:zero_article & agr:(case:Case & number:sg)),
                @noun(case:Case & number:sg & gender:neut, _, _, strong) & weight:elliptical, a_ nmod) if true.
