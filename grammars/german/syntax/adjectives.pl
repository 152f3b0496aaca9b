% Adjective phrases. An attributive adjective or participle has its dependents on
% its left: der dem Mann gestern gegebene Roman.

adjective(Head, Slots, Content) macro head:(Head & adjective) & subcat:Slots & cont:Content & extraposed:intact.

adjective_complement rule (@adjective(Head, Rest, Content) & operator:plain & weight:modified) ===>
    head> (@adjective(Head & impersonal:minus, Slots, Content) & operator:plain &
           weight:(Weight & (light ; incomplete ; extended ; modified))) into tight,
    goal> picked(Slot, Slots, Rest),
    goal> fills(Slot, Complement, Label),
    cat> (Complement & head:(np ; modifier ; marker) & @simple) into opening as Label,
    order> left_adjacent,
    goal> (Complement = head:marker -> Weight = (light ; incomplete) ; \+ Complement = @lone_determiner).

% stolz auf sie
adjective_pp_complement rule (@adjective(Head, [], Content) & operator:plain & weight:modified) ===>
    head> (@adjective(Head & ending:uninflected & impersonal:minus, [wants:Complement & function:Label], Content) &
           operator:plain & weight:(light ; extended)) into opening,
    cat> (Complement & head:pp & @simple) into tight as Label,
    order> right_adjacent.

attributive_adverbial rule (@adjective(Head, Slots, Content) & operator:plain & weight:modified) ===>
    head> (@adjective(Head & (ending:inflected ; ending:uninflected & source:present_participle) & source:Source,
                      Slots, Content & index:Index) & operator:plain &
           weight:(Weight & (light ; incomplete ; extended ; modified))) into tight,
    cat> (Adverbial & (head:modifier ; head:(np & sort:temporal)) & @simple & @in_mittelfeld & cont:anchor:Index)
        into opening as Label,
    order> left_adjacent,
    goal> (\+ ( Weight = light, Adverbial = head:meaning:intensity )),
    goal> adverbial(Adverbial, Label, Cost),
    goal> (Source = (present_participle ; past_participle) -> Rarity = 0 ; Source = plain_adjective, Rarity = 3),
    cost> Cost, cost> Rarity.

% sehr alt, wie oft, ganz besonders wichtig
degree_word rule (head:Head & subcat:Slots & cont:Content & operator:Operator & extraposed:Extraposed &
                  weight:extended) ===>
    head> (head:(Head & (adjective ; adverb & meaning:(frequency ; manner ; intensity ; place ; time))) &
           subcat:Slots & cont:(Content & index:Index) & operator:plain & extraposed:intact & weight:light)
        into tight,
    cat> (head:(Degree & modifier) & subcat:[] & operator:(Operator & in_situ) & extraposed:Extraposed &
          weight:(light ; extended ; with_clause) & cont:anchor:Index) into opening as advmod,
    order> left_adjacent,
    goal> grades(Degree, Head),
    goal> (Head = adjective -> Cost = 0 ; Cost = 2),
    cost> Cost.

% Adverbs of degree alone, and so, take no comparative: viel älter, *sehr älter.
grades(Degree & meaning:Meaning, Head) if
    \+ ( Head = degree:comparative, Degree = adverb, ( Degree = resumptive:plus ; \+ Meaning = (manner ; focus) ) ),
    Meaning = intensity.

% Tage später; erstaunlich alt
measured_adjective rule (@adjective(Head, Slots, Content) & operator:plain & weight:extended) ===>
    head> (@adjective(Head & ending:uninflected & source:plain_adjective, Slots, Content & index:Index) &
           operator:plain & weight:light) into tight,
    cat> (Measure & head:(np ; adjective) & @simple & weight:light & cont:anchor:Index) into opening as Label,
    order> left_adjacent,
    goal> adjective_measure(Measure, Head, Label, Cost),
    cost> Cost.

adjective_measure(@full_np(acc) & head:sort:(temporal ; measure), degree:comparative, a_ obl, 3) if true.
adjective_measure(@predicative_adjective & head:(source:plain_adjective & degree:positive & meaning:Meaning),
                  _, a_ advmod, 3) if
    \+ Meaning = intensity.

% alt genug
postposed_degree rule (@adjective(Head, [], Content) & operator:plain & weight:extended) ===>
    head> (@adjective(Head & ending:uninflected, [], Content) & operator:plain & weight:light) into opening,
    cat> @marker(genug) into tight as advmod,
    order> right_adjacent.

% zu oft; Das ist (ihm) zu alt.
excessive_degree rule (head:Head & subcat:All & cont:Content & operator:plain & extraposed:intact &
                       weight:extended) ===>
    head> (head:(Head & (degree:positive & source:(plain_adjective ; quantity) ;
                         adverb & meaning:(frequency ; intensity ; time))) &
           subcat:Slots & cont:(Content & index:Index) & operator:plain & weight:light) into tight,
    cat> (@marker(too) & cont:anchor:Index) into opening as advmod,
    order> left_adjacent,
    goal> (All = Slots ; Slots = [], Head = ending:uninflected, All = [@slot(@full_np(dat), 'obl:arg')]),
    cost> 1.
