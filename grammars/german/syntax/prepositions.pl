% Prepositions, postpositions, circumpositions and contractions.

pp(Head, Operator, Extraposed, Content) macro
    head:Head & subcat:[] & operator:Operator & extraposed:Extraposed & weight:light & cont:Content.

adposition(Side, Head, Object, Content) macro
    head:(side:Side & projects:Head) & subcat:[wants:Object] & cont:Content.

preposition_object rule (@pp(Head, Operator, Extraposed, Content) & weight:Weight) ===>
    head> @adposition(before, Head, Object, Content & inner:Index) into opening,
    cat> (Object & subcat:[] & operator:Operator & extraposed:(Extraposed & (intact ; clause_extraposed)) &
          cont:index:Index) into tight as inverse(case),
    order> right_adjacent,
    goal> object_of_adposition(Object, Cost),
    goal> meaning_narrowed(Head, Object),
    goal> pp_weight(Head, Object, Weight),
    cost> Cost.

% den Weg entlang, ihm zufolge
postposition_object rule @pp(Head, Operator, intact, Content) ===>
    head> @adposition(after, Head, Object, Content & inner:Index) into tight,
    cat> (Object & @full_np(case) & operator:Operator & extraposed:intact &
          weight:(light ; extended ; joined) & cont:index:Index) into opening as inverse(case),
    order> left_adjacent,
    cost> 2.

pp_weight(preposition:Preposition, Object, Weight) if
    (   leaves_its_noun(Preposition), Object = weight:modified -> Weight = nested
    ;   Object = (head:sort:demonstrative & weight:light & operator:plain) -> Weight = open_ended
    ;   true
    ).

% es does not follow a preposition.
object_of_adposition(Object & head:np & weight:Weight, Cost) if !,
    ( Weight = (focused ; stacked) -> Cost = 5 ; Cost = 0 ),
    \+ is_es(Object).
object_of_adposition(head:preposition:Preposition, _) if memberchk(Preposition, [als, wie]), !, fail.
object_of_adposition(weight:(light ; extended ; joined), 2) if true.

% in dem Haus is a place, in das Haus a direction, and in der Nacht a time.
meaning_narrowed(preposition:Preposition & object_case:Case & meaning:Meaning, Object) if
    (   Object = head:sort:temporal, Meaning = time -> true
    ;   \+ preposition_class(Preposition, two_way) -> true
    ;   \+ Case = acc -> Meaning = (place ; time)
    ;   \+ Case = dat -> Meaning = direction
    ;   true
    ).

% im Garten: the contraction has served as the noun's determiner.
contracted_pp rule @pp(Head, plain, Extraposed, Content) ===>
    head> (Object & head:fused:[head:Head & cont:(Content & inner:Index)] & cont:index:Index &
           extraposed:(Extraposed & (intact ; clause_extraposed))),
    goal> meaning_narrowed(Head, Object).

% von Anfang an, auf den Berg hinauf
circumposition rule (@like(Head, Operator, Content) & extraposed:intact & weight:extended) ===>
    head> (@like(Head & preposition:Preposition, Operator, Content) & extraposed:intact & weight:light) into opening,
    cat> (head:form:(a_ closes_pp(Preposition))) into tight as case,
    order> right_adjacent,
    cost> 3.

% zwei Kilometer hinter der Stadt, drei Tage nach dem Fest
measured_pp rule (@like(Head, plain, Content) & extraposed:intact & weight:extended) ===>
    head> (@like(Head & preposition:Preposition, plain, Content) & extraposed:intact & weight:light) into tight,
    goal> memberchk(Preposition, [vor, nach, hinter, über, unter, neben]),
    cat> (@full_np(acc) & head:sort:(measure ; temporal) & @simple & weight:light) into opening as nmod,
    order> left_adjacent,
    cost> 4.

% um des Friedens willen
genitive_circumposition rule @pp(@pp_head(a_ willen, gen, other_circumstance, no_clause), Operator, intact,
                                 index:Index) ===>
    head> (@full_np(gen) & operator:Operator & extraposed:intact & cont:index:Index) into tight,
    cat> @marker(part(willen)) into tight as case,
    order> right_adjacent,
    cat> @marker(part(um)) into opening as case,
    order> left_adjacent.
