% Determiner, adjectives and noun. A determiner with an ending makes the adjectives
% weak; without one, as in ein, they are strong, which gives the mixed inflection.

noun(Agreement, Sort, Takes, Declension) macro
    head:(noun & agr:Agreement & sort:Sort & takes:Takes & declension:Declension).

noun_phrase(Agreement, Sort, Takes, Article) macro
    head:(np & agr:Agreement & sort:Sort & takes:Takes & article:Article) &
    subcat:[] & extraposed:intact & weight:light.

determiner_noun rule (@noun_phrase(Agreement, Sort, Takes, determined) & head:fused:Fused &
                      operator:Operator & cont:Content) ===>
    head> (@noun(Agreement, Sort, Takes, Declension) & operator:plain & cont:(Content & index:Index)) into tight,
    cat> (head:(specifies:Agreement & imposes:Declension & contracts:Fused & relation:Label) &
          operator:Operator & cont:anchor:Index) into opening as Label,
    order> left_adjacent,
    goal> (\+ Sort = guessed_name).

% Kinder, Wein. A bare count noun is left to prepositions, predicatives and
% coordinations. A genitive needs some word to show it.
bare_noun rule (@noun_phrase(Agreement, Sort, Takes, Article) & head:fused:[] & operator:Operator &
                cont:Content) ===>
    head> (@noun(Agreement, Sort, Takes, strong) & head:article:(Article & (zero_article ; article_missing)) &
           weight:(Weight & (light ; extended ; modified ; elliptical ; counted ; titled)) & operator:Operator &
           cont:Content),
    goal> shows_its_case(Weight, Sort, Article, Agreement),
    goal> (Article = zero_article -> Cost = 1 ; Cost = 5),
    cost> Cost.

shows_its_case((modified ; elliptical), _, zero_article, _) if !.
shows_its_case(_, proper, _, _) if !.
shows_its_case(_, _, _, case:(nom ; dat ; acc)) if true.

adjective_noun rule (@noun(Agreement, Sort, Takes, Declension) & head:article:Whole & weight:modified &
                     operator:Operator & cont:Content) ===>
    head> (@noun(Agreement, Sort, Takes, Declension) & head:article:Article & weight:Weight &
           operator:plain & cont:(Content & index:Index)) into Field,
    cat> (head:(ending:(Ending & inflected) & follows:Declension & source:Source) & subcat:[] &
          operator:(Operator & in_situ) & extraposed:intact & cont:anchor:Index &
          weight:(light ; extended ; modified ; joined ; focused ; before_noun))
        into opening as Label,
    order> left_adjacent,
    goal> inflection(Ending, Declension, Agreement),
    goal> (Weight = modified -> Field = loose ; Field = tight),
    goal> once(article_with_adjective(Source, Sort, Declension, Article, Whole)),
    goal> (Source = (quantity ; dependent_quantity) -> Label = a_ det ; Label = a_ amod).

% Nouns of time do without an article then: letzte Woche.
article_with_adjective(dependent_quantity, _, Declension, _, determined) if !, Declension = strong.
article_with_adjective(_, temporal, _, _, zero_article) if true.
article_with_adjective(_, _, _, Article, Article) if true.

% der alte, die anderen: an adjective whose noun is understood.
elided_noun rule (@noun(Agreement & person:third, indefinite, no_clause, Declension) & head:article:Article &
                  weight:elliptical & operator:Operator & cont:index:Index) ===>
    head> (head:(ending:(Ending & (ending_e ; ending_en ; ending_em ; ending_er ; ending_es)) &
                 follows:Declension & source:Source) &
           subcat:[] & operator:(Operator & in_situ) & extraposed:intact & weight:(light ; extended ; joined) &
           cont:index:Index),
    goal> inflection(Ending, Declension, Agreement),
    goal> (Source = quantity, Declension = strong, Ending = ending_e -> Agreement = number:pl ; true),
    goal> elision(Source, Agreement, Article, Cost),
    cost> Cost.

elision(quantity, _, zero_article, 2) if !.
% vor kurzem
elision(plain_adjective, Agreement, article_missing, 9) if
    \+ Agreement = case:(nom ; gen ; acc), Agreement = number:sg, !.
elision(_, _, determined, 9) if true.

%% inflection(?Ending, ?Declension, ?Agreement)
inflection(ending_e, weak, case:nom & number:sg & gender:masc) if true.
inflection(ending_e, weak, case:(nom ; acc) & number:sg & gender:(fem ; neut)) if true.
inflection(ending_en, weak, number:pl) if true.
inflection(ending_en, weak, case:(gen ; dat) & number:sg) if true.
inflection(ending_en, weak, case:acc & number:sg & gender:masc) if true.
inflection(ending_es, strong, case:(nom ; acc) & number:sg & gender:neut) if true.
inflection(ending_en, strong, case:gen & number:sg & gender:(masc ; neut)) if true.
inflection(Ending, strong, Agreement) if strong_ending(Ending, Agreement).
inflection(invariant, _, _) if true.

% The endings that strong adjectives share with determiners.
strong_ending(ending_e, case:(nom ; acc) & number:sg & gender:fem) if true.
strong_ending(ending_e, case:(nom ; acc) & number:pl) if true.
strong_ending(ending_er, case:nom & number:sg & gender:masc) if true.
strong_ending(ending_er, case:(gen ; dat) & number:sg & gender:fem) if true.
strong_ending(ending_er, case:gen & number:pl) if true.
strong_ending(ending_em, case:dat & number:sg & gender:(masc ; neut)) if true.
strong_ending(ending_en, case:acc & number:sg & gender:masc) if true.
strong_ending(ending_en, case:dat & number:pl) if true.

% manch einer, so einer
predeterminer_on_pronoun rule (@like(Head, Operator, Content) & extraposed:intact & weight:extended) ===>
    head> (@like(Head & np & sort:indefinite & article:lone_determiner & agr:(Agreement & number:sg), plain, Content) &
           extraposed:intact & weight:light) into tight,
    cat> (@marker(before_determiner) & subcat:[wants:head:specifies:Agreement] & operator:Operator)
        into opening as det,
    order> left_adjacent,
    cost> 4.

% all die Kinder, solch ein Kind
predeterminer rule (head:Head & operator:Operator & cont:Content & weight:extended) ===>
    head> (head:(Head & determiner & specifies:Agreement & contracts:[]) & operator:plain &
           cont:Content & weight:light) into tight,
    cat> (head:form:(a_ before_determiner) & subcat:[wants:head:specifies:Agreement] & operator:Operator)
        into opening as det,
    order> left_adjacent,
    cost> 2.
