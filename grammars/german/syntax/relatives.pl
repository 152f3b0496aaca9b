% Relative clauses, and the other clauses that a noun or an adverb takes.

% der schläft; mit dessen Hund er spielt
relative_clause rule (@new_clause(relative_clause, index:Index & anchor:Referent) &
                      head:link:(antecedent:Agreement & series:Series) & subcat:[]) ===>
    head> (Projection & @awaits_left_bracket(finite, index:Index)),
    goal> first_phrase(Projection, Phrase, Role),
    cat> (Phrase & operator:(antecedent:Agreement & series:Series & referent:Referent) & extraposed:intact)
        into cf as Label,
    order> left_adjacent,
    goal> first_phrase_label(Role, Phrase, Label, Cost),
    cost> Cost.

% der Mann, den zu sehen ich versuche
pied_piped_infinitive rule (head:(type:infinitive_clause & understood:Agreement) & subcat:[] & operator:Operator &
                            extraposed:intact & weight:light & cont:(index:Index & anchor:Subject)) ===>
    head> (Projection & @awaits_left_bracket(zu_infinitive, index:Index) & @controlled(Agreement, Subject) &
           subcat:[_]),
    goal> first_phrase(Projection, Phrase, a_ argument(Label)),
    cat> (Phrase & operator:(Operator & relative) & extraposed:intact) into cf as Label,
    order> left_adjacent,
    cost> 4.

% ich, der ich hier wohne
relative_with_person rule (@np(nom) & operator:Operator & extraposed:intact & weight:modified & cont:Content &
                           head:(agr:Agreement & sort:personal & takes:no_clause & article:determined)) ===>
    head> (@np(nom) & head:agr:number:Number & operator:(Operator & series:d_series) & weight:light & cont:Content &
           head:sort:demonstrative) into opening,
    cat> (@np(nom) & head:(sort:personal & agr:(Agreement & person:(first ; second) & number:Number)) & @simple &
          weight:light) into tight as appos,
    order> right_adjacent,
    cost> 4.

% Wer schläft, sündigt nicht. It has its pronoun's case, or is the subject.
free_relative rule (@full_np(Case) & @simple & weight:stacked & cont:index:Index &
                    head:(sort:whole_pronoun & takes:no_clause & article:determined &
                          agr:(person:third & number:sg & gender:Gender))) ===>
    head> (Projection & @awaits_left_bracket(finite, _) & subcat:[_]),
    goal> first_phrase(Projection, Phrase, a_ argument(Label)),
    cat> (Phrase & @np(Inner) & head:(sort:indefinite & agr:gender:Gender) & operator:interrogative &
          weight:light & cont:index:Index) into cf as Label,
    order> left_adjacent,
    goal> once(free_relative_case(Gender, Inner, Case)),
    cost> 5.

free_relative macro head:np & weight:stacked.

% A free relative is a clause to Universal Dependencies.
label_for(Sign, Function, Label) if
    (   Sign = @free_relative, clausal_label(Function, Clausal) -> Label = Clausal ; Label = Function ).

clausal_label(nsubj, csubj).
clausal_label('nsubj:pass', 'csubj:pass').
clausal_label(obj, ccomp).

free_relative_case(neut, _, (nom ; acc)) if true.
free_relative_case(_, nom, nom) if true.
free_relative_case(_, acc, (nom ; acc)) if true.
free_relative_case(_, dat, (nom ; dat)) if true.

adjacent_clause rule (@like(Head, Operator, Content) & extraposed:intact & weight:with_clause) ===>
    head> (Host & @like(Head, Operator & in_situ, Content) & head:(np ; modifier) & extraposed:intact)
        into opening,
    goal> dependent_clause(Host, Clause, Label, Cost),
    cat> (Clause & @simple) into Field as Label,
    order> right_adjacent,
    goal> (Clause = head:type:infinitive_clause -> Field = loose
          ; Clause = head:type:main_clause -> Field = after_comma
          ; Field = comma_expected),
    cost> Cost.

%% dependent_clause(+Host, ?Clause, -Label, -Cost)
dependent_clause(head:(np & sort:(Sort & referential) & agr:(number:Number & gender:Gender)) &
                     weight:(light ; extended ; modified ; joined) & cont:index:Index,
                 head:(type:relative_clause & link:antecedent:(number:Number & gender:Gender)) &
                     cont:anchor:Index,
                 a_ acl, Cost) if
    ( Sort = (lexical ; demonstrative ; indefinite) -> Cost = 1 ; Cost = 6 ).
dependent_clause(head:(np & takes:Type) & weight:(light ; extended ; modified) & cont:inner:Index,
                 head:type:(Type & (declarative ; subordinate_clause)) & cont:index:Index,
                 a_ acl, 2) if true.
dependent_clause(head:announces:Type & weight:(light ; extended) & cont:inner:Index,
                 head:type:(Type & subordinate_clause) & cont:index:Index,
                 a_ ccomp, 0) if true.

% Er kam, was mich freute.
sentence_relative rule (@like(Head, plain, Content) & extraposed:intact & weight:with_clause) ===>
    head> (@like(Head & type:declarative, plain, Content & index:Index) & weight:(light ; joined)) into opening,
    cat> (@clause(relative_clause) & head:link:series:w_series & cont:anchor:Index) into after_comma as advcl,
    order> right_adjacent,
    cost> 6.
