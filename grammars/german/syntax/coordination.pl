% Coordination of like signs, at every level. The first conjunct is the head, and
% further ones are added from left to right. Verbs have a file of their own.

conjoinable macro head:(nominal ; modifier ; verb ; clause ; numeral ; adposition).

marked_conjunct rule (head:(conjunct & item:Sign & joined_by:Junction) & cont:anchor:First) ===>
    head> (Sign & @conjoinable & cont:index:Second) into loose,
    goal> may_be_conjunct(Sign),
    cat> (head:junction:(Junction & (additive ; alternative ; adversative ; corrective ; causal ; neither_nor ;
                                     both_and)) &
          cont:(anchor:First & inner:Second)) into conjunction_field as cc,
    order> left_adjacent,
    goal> (\+ Sign = weight:joined ; Sign = head:(verb ; clause & type:subordinate_clause) -> true).

coordination rule Mother ===>
    head> (Left & (@conjoinable ; head:series_of)) into opening,
    goal> first_conjunct(Left, First & cont:index:Index),
    goal> same_kind(First, Second),
    cat> (head:(conjunct & item:Second & joined_by:Junction) & cont:anchor:Index) into loose as conj,
    order> right_adjacent,
    goal> conjoined(First, Second, Junction, Whole, Cost),
    goal> awaits_opener(Junction, Whole, Mother),
    cost> Cost.

% A, B (und C)
series rule (head:(series_of & item:Whole)) ===>
    head> (Left & (@conjoinable ; head:series_of)) into opening,
    goal> first_conjunct(Left, First),
    goal> same_kind(First, Second),
    cat> Second into after_comma as conj,
    order> right_adjacent,
    goal> (may_be_conjunct(Second), \+ is_list(Second), \+ joined_phrase(Left), \+ joined_phrase(Second)),
    goal> conjoined(First, Second, asyndetic, Whole, Cost),
    cost> Cost.

% Er kam, sie ging. Er ist klug, nett.
series_without_conjunction rule (Whole & weight:listed) ===>
    head> (head:(series_of & item:(Whole & (head:(clause ; ending:uninflected ; pp) ;
                                            projection & (layout:position:verb_initial ; head:vform:nonfinite))))),
    goal> (Whole = head:clause -> Cost = 3 ; Cost = 6),
    cost> Cost.

% weder A noch B, sowohl A als auch B, entweder A oder B
correlative_opener rule Whole ===>
    head> (head:(correlated & item:Whole & joined_by:Junction)) into tight,
    goal> opener(Junction, Opener),
    cat> (head:form:Opener) into conjunction_field as cc,
    order> left_adjacent.

opener(neither_nor, a_ weder) if true.
opener(both_and, a_ sowohl) if true.

awaits_opener(Junction, Whole, Mother) if
    (   Junction = (neither_nor ; both_and), \+ Whole = head:type:main_clause
    ->  Mother = head:(correlated & item:Whole & joined_by:Junction)
    ;   Mother = Whole
    ).

first_conjunct(head:(series_of & item:Sign), Sign) if !.
first_conjunct(Sign, Sign) if \+ is_list(Sign), \+ shares_its_first_word(Sign), may_be_conjunct(Sign).

is_list(weight:Weight) if \+ Weight = with_conjunction, Weight = listed.

% A modifier before a coordination of nouns or final verbs belongs to the whole.
shares_its_first_word(head:noun & weight:(modified ; counted)) if true.
shares_its_first_word(projection & weight:Weight) if \+ Weight = light, Weight = modified.

joined_phrase(weight:joined & head:(nominal ; modifier ; clause ; numeral)) if true.

may_be_conjunct(Sign & head:verb) if !, verbal_conjunct(Sign).
may_be_conjunct(head:(noun ; numeral ; adposition) & weight:Weight) if !, \+ Weight = elliptical.
may_be_conjunct(head:(adjective ; adverb) & subcat:[] & extraposed:intact & weight:stacked) if !.
may_be_conjunct(subcat:[] & extraposed:intact &
                weight:(light ; extended ; modified ; joined ; with_clause ; focused)) if true.

% What the first conjunct says of the second.
same_kind(head:(noun & agr:(case:Case & number:Number)), head:(noun & agr:(case:Case & number:Number))) if true.
same_kind(head:(np & agr:case:Case), head:(np & agr:case:Case)) if true.
same_kind(head:ending:Ending, head:ending:Ending & subcat:[]) if true.
same_kind(head:(ending:uninflected ; adverb ; pp), head:(adverb ; pp)) if true.
same_kind(head:type:Type, head:clause) if \+ Type = infinitive_clause.     % these join as projections
same_kind(head:numeral, head:numeral) if true.
same_kind(head:adposition, head:adposition) if true.

%% conjoined(+First, +Second, +Junction, -Whole, -Cost)
conjoined(First & head:type:main_clause & cont:Content, Second & head:type:(Type & main_clause), Junction,
          head:(type:Whole & resumes:[]) & @joined(plain, Content), Cost) if !,
    \+ ( First = weight:extended, Second = weight:extended ),     % they share the dropped topic
    ( First = head:type:Type -> Cost = 1 ; Cost = 7 ),
    \+ ( Type = (declarative ; command), First = head:type:polar_question ),
    \+ ( Type = command, First = head:type:declarative, Junction = (additive ; alternative) ),
    Whole = Type.
conjoined(First, Second, asyndetic, Whole, Cost) if !, alike(First, Second, additive, Whole, Cost).
conjoined(First, Second, Junction, Whole, Cost) if
    \+ Junction = causal,
    alike(First, Second, Junction, Whole, Cost).

joined(Operator, Content) macro subcat:[] & operator:Operator & extraposed:intact & weight:joined & cont:Content.
conjunct(Operator, Anchor) macro operator:Operator & cont:anchor:Anchor.

alike(head:(np & agr:(First & case:Case) & sort:FirstSort & fused:Fused & article:FirstArticle) &
          operator:Operator & cont:Content,
      head:(np & agr:(Second & case:Case) & sort:SecondSort & fused:[] & article:SecondArticle) & operator:Operator,
      Junction,
      head:(np & agr:(Whole & case:Case) & sort:Sort & fused:Fused & article:Article & takes:no_clause) &
          @joined(Operator, Content),
      Cost) if
    ( FirstSort = SecondSort, FirstSort = (temporal ; proper) -> Sort = FirstSort ; Sort = common ),
    once(joint_article(FirstArticle, SecondArticle, Article, Cost)),
    once(joint_agreement(Junction, First, Second, Whole)).
% der Männer und Frauen. Where the second noun can stand bare, it is a phrase.
alike(@noun(Agreement & case:Case & number:Number, Sort, _, Declension) & head:article:Article & cont:Content,
      Second & @noun(case:Case & number:Number & gender:Gender, _, _, Declension), (additive ; alternative),
      @noun(Agreement, Sort, no_clause, Declension) & head:article:Article & @joined(plain, Content), Cost) if
    ( Second = (weight:light & head:article:zero_article) -> Case = gen ; true ),
    ( ( Number = pl ; Agreement = gender:Gender ) -> Cost = 1 ; Cost = 6 ).
alike(head:(Head & ending:Ending & follows:Declension) & @conjunct(plain, Anchor) & cont:Content,
      head:(ending:Ending & follows:Declension & impersonal:minus & source:Source) & @conjunct(plain, Anchor), _,
      head:Whole & @joined(plain, Content), 0) if
    (   Head = (source:past_participle & ending:uninflected)
    ->  Whole = (ending:Ending & degree:positive & source:Source & impersonal:minus & meaning:manner &
                 announces:no_clause)
    ;   Whole = Head
    ).
alike(head:(Head & (adverb ; pp)) & @conjunct(Operator, Anchor) & cont:Content,
      head:(Second & (adverb ; pp)) & @conjunct(Operator, Anchor), _,
      head:Head & @joined(Operator, Content), Cost) if
    once(like_adverbials(Head, Second, Cost)).
alike(head:(Head & ending:uninflected) & @conjunct(plain, Anchor) & cont:Content,
      head:(pp ; adverb & meaning:circumstance) & @conjunct(plain, Anchor), _,
      head:Head & @joined(plain, Content), 5) if true.
alike(head:(Head & type:(Type & subordinate_clause) & link:Link & understood:Subject) & cont:(Content & anchor:Anchor),
      head:(type:Other & link:OtherLink & understood:Subject) & cont:anchor:Anchor, _,
      head:Head & @joined(plain, Content), 0) if
    ( Type = relative_clause -> Link = OtherLink ; true ),
    ( Type = Other -> true ; Type = (dass_clause ; indirect_question), Other = (dass_clause ; indirect_question) ).
alike(head:(Head & numeral) & cont:Content, head:numeral, _, head:Head & weight:joined & cont:Content, 0) if true.
% vor und nach dem Essen
alike(head:(Head & side:before) & subcat:[wants:(Object & head:np)] & cont:(Content & inner:Index & anchor:Anchor),
      head:side:before & subcat:[wants:Object] & cont:(inner:Index & anchor:Anchor), _,
      head:Head & subcat:[wants:Object] & weight:joined & cont:Content, 0) if true.

like_adverbials(preposition:Preposition, preposition:Preposition, 0) if true.
like_adverbials(pp, pp, 2) if true.
like_adverbials(Head, meaning:(circumstance ; frequency), 2) if \+ \+ Head = meaning:(circumstance ; frequency).

% Two bare count nouns need no article: Messer und Gabel.
joint_article(lone_determiner, _, determined, 1) if true.
joint_article(_, lone_determiner, determined, 1) if true.
joint_article(article_missing, article_missing, zero_article, 0) if true.
joint_article(Article, Article, Article, 1) if true.
joint_article(zero_article, _, zero_article, 2) if true.
joint_article(article_missing, zero_article, zero_article, 1) if true.
joint_article(article_missing, _, article_missing, 3) if true.
joint_article(determined, zero_article, determined, 3) if true.

%% joint_agreement(+Junction, +First, +Second, -Whole)
joint_agreement((corrective ; adversative), _, Agreement, Agreement) if true.
joint_agreement(additive, First, Second, number:pl & person:Person) if joint_person(First, Second, Person).
joint_agreement(_, First, Second & number:pl, number:pl & person:Person) if joint_person(First, Second, Person).
joint_agreement(_, _, person:Person, person:Person) if true.

joint_person(person:First, person:Second, Person) if
    (   ( First = first ; Second = first ) -> Person = first
    ;   ( First = second ; Second = second ) -> Person = (second ; third)
    ;   Person = third
    ).
