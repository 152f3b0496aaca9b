% Names, titles, numerals and measures.

% Helmut Kohl, Rebecca Horn: only the last part shows the genitive.
full_name rule (@noun(case:Case & gender:Gender & number:Number & person:third, known_name, no_clause, Declension) &
                head:article:zero_article & weight:extended & operator:plain & cont:Content) ===>
    head> (@noun(case:nom & gender:Gender & number:Number, proper, _, Declension) & weight:(light ; extended) &
           cont:Content) into opening,
    cat> (Last & head:(noun & agr:case:Case) & weight:light) into tight as flat,
    order> right_adjacent,
    goal> name_cost(Last, Cost),
    cost> Cost.

% A count noun without an article may be a surname.
name_cost(head:sort:proper, 0) if true.
name_cost(head:(sort:common & article:article_missing), 7) if true.

% Präsident Clinton, die Stadt Berlin, Seite 3, Mai 1996
close_apposition rule (@noun(Agreement, Sort, no_clause, Declension) & head:article:zero_article &
                       weight:titled & operator:plain & cont:Content) ===>
    head> (First & @noun(_, lexical, _, Declension) & weight:(light ; elliptical) & cont:Content) into opening,
    cat> (Name & (head:noun ; head:numeral) & weight:(light ; extended ; titled)) into tight as Label,
    order> right_adjacent,
    goal> once(named(First, Name, Agreement, Sort, Label, Cost)),
    cost> Cost.

%% named(+Noun, +Name, -Agreement, -Sort, -Label, -Cost)
named(head:(sort:(Title & title) & agr:(number:sg & gender:Gender & case:First)), Name & head:agr:case:Last,
      case:Case & gender:Gender & number:sg & person:third, known_name, a_ appos, Cost) if
    name_cost(Name, Cost),
    ( Cost == 0 -> true ; Title = form_of_address ),
    (   \+ Last = nom -> Case = gen
    ;   Title = role, \+ First = (gen ; dat ; acc) -> Case = (nom ; dat ; acc)      % für Präsident Clinton
    ;   Case = First
    ).
named(head:(sort:(common ; measure ; title) & agr:Agreement), head:(sort:proper & agr:case:nom),
      Agreement, common, a_ appos, 5) if true.
named(head:(sort:temporal & agr:Agreement), head:numeral, Agreement, temporal, a_ nmod, 1) if true.
named(head:(sort:temporal & agr:(Agreement & number:sg)),
      head:(sort:temporal & agr:(case:nom & number:sg)), Agreement, temporal, a_ nmod, 4) if true.
named(head:(sort:(Sort & (common ; proper ; measure ; title)) & agr:(Agreement & number:sg)), head:numeral,
      Agreement, Sort, a_ appos, 6) if true.

% Karl der Große, Elisabeth die Zweite
epithet rule (@like(Head, plain, Content) & extraposed:intact & weight:extended) ===>
    head> (@like(Head & np & sort:known_name & article:zero_article & agr:Agreement, plain, Content) &
           extraposed:intact & weight:light) into opening,
    cat> (@noun(Agreement, common, _, weak) & weight:elliptical) into tight as appos,
    order> right,
    cat> (head:(specifies:Agreement & imposes:weak & contracts:[]) & operator:plain) into tight as appos/det,
    order> in_turn,
    cost> 4.

% US - Präsident: a compound whose hyphen is set off by spaces.
spaced_compound rule (head:Head & weight:light & operator:plain & cont:Content) ===>
    head> (head:(Head & noun) & weight:light & cont:Content) into after_hyphen,
    cat> (head:(noun ; numeral) & weight:light) into opening as compound,
    order> left_adjacent.

% 33 000
spaced_figure rule (head:(counts:pl & year:minus) & weight:light & cont:Content) ===>
    head> @marker(three_digits) into tight,
    cat> (head:(counts:_ & year:minus) & weight:light & cont:Content) into opening as inverse(flat),
    order> left_adjacent.

% drei Hunde, drei Glas
numeral_noun rule (@noun(Agreement, Sort, Takes, Declension) & head:article:zero_article & weight:Weight &
                   operator:plain & cont:Content) ===>
    head> (@noun(Form, Sort, Takes, Declension) & weight:Weight0 & cont:(Content & index:Index)) into tight,
    cat> (head:(counts:Number & year:Year) & cont:anchor:Index) into opening as nummod,
    order> left_adjacent,
    goal> once(counted(Number, Sort, Form, Agreement)),
    goal> (Weight0 = modified -> Weight = modified ; Weight = counted),
    goal> (Year = minus -> Cost = 0 ; Cost = 4),
    cost> Cost.

counted(Number, _, Agreement & number:Number, Agreement) if true.
counted(pl, unit, case:nom, number:pl & person:third) if true.

% Drei bellen. 1996 kam er.
numeral_alone rule (@noun_phrase(person:third & number:Number & case:(nom ; dat ; acc), Sort, no_clause, Article) &
                    head:fused:[] & operator:plain & cont:index:Index) ===>
    head> (head:(counts:Counts & year:Year) & weight:(light ; extended) & cont:index:Index),
    goal> (   Year = plus
          ->  Sort = temporal, Number = sg, Article = zero_article, Cost = 1
          ;   Sort = indefinite, Number = Counts, Article = lone_determiner, Cost = 6
          ),
    cost> Cost.

% ein Glas Wein, zwei Millionen Menschen
measure_noun rule (@noun(Agreement, common, no_clause, Declension) & head:article:Article & weight:extended &
                   operator:plain & cont:Content) ===>
    head> (@noun(Agreement, (measure ; temporal), _, Declension) & head:(article:Article & sort:Sort) &
           weight:light & cont:Content) into opening,
    cat> (@noun(case:(nom ; dat ; acc), (common ; measure ; title ; temporal), _, strong) &
          head:(article:Bare & sort:Measured) & weight:(light ; modified)) into tight as nmod,
    order> right_adjacent,
    goal> (Bare = zero_article -> true ; Measured = measure),
    goal> (Sort = measure -> Cost = 1 ; Cost = 7),
    cost> Cost.

% Eine Menge Leute sind gekommen: the verb may agree with what is counted.
agreement_by_sense rule (@np(nom) & @simple & weight:with_clause & cont:Content &
                         head:(agr:(person:third & number:pl) & sort:common & article:determined & takes:no_clause)) ===>
    head> (@marker(collective) & cont:Content) into tight,
    cat> (head:(specifies:(case:nom & number:sg & gender:fem) & contracts:[]) & operator:plain) into opening as det,
    order> left_adjacent,
    cat> ((@full_np(gen) & head:(sort:lexical & agr:number:pl & article:determined) ;
           @np(nom) & head:(sort:lexical & agr:number:pl & article:zero_article) ; @pp(von, dat)) & @simple)
        into tight as nmod,
    order> right_adjacent,
    cost> 5.

% rund drei, bis zu drei
approximate_numeral rule (head:Head & cont:Content & weight:extended) ===>
    head> (head:(Head & numeral) & cont:Content & weight:light) into tight,
    cat> @marker(approximator) into opening as advmod,
    order> left_adjacent.

% heute Abend
time_of_day rule (head:(adverb & meaning:time & announces:no_clause & resumptive:minus) & @simple &
                  weight:extended & cont:Content) ===>
    head> (head:(adverb & meaning:time) & @simple & weight:light & cont:Content) into opening,
    cat> @marker(time_of_day) into tight as nmod,
    order> right_adjacent.
