% The Vorfeld takes any one constituent, and is filled last.

awaits_vorfeld(Verb, Content) macro
    @finished & head:Verb & cont:Content &
    layout:(position:verb_initial & vorfeld:(vorfeld_empty ; vorfeld_awaited)).

vorfeld_argument rule Clause ===>
    head> (@finished & head:(Verb & vform:finite) & cont:Content & subcat:[Slot] & scrambling:Scrambling &
           layout:(Layout & position:verb_initial &
                   vorfeld:(Vorfeld & (vorfeld_empty ; vorfeld_awaited ; question_awaited)))),
    goal> (Vorfeld = question_awaited -> Argument = operator:interrogative ; true),
    goal> (\+ inherent_reflexive(Slot)),
    goal> fills(Slot & @frontable, Argument, Function),
    cat> (Argument & operator:in_situ) into vf_constituent as Label,
    order> left_adjacent,
    land> extraposed_clause into nf_landed_clause,
    land> extraposed_phrase into nf_landed_phrase,
    goal> may_extrapose(Argument, Layout),
    goal> label_for(Argument, Function, Label),
    goal> mixed_by_fronting(Scrambling, Label),
    goal> fronting_cost(Slot, Argument, Cost),
    goal> filler_cost(Slot, Argument, FillerCost),
    goal> verb_second(Argument, Verb, Content, Clause),
    goal> (Argument = extraposed:intact -> Distance = 0 ; Distance = 2),
    cost> Cost, cost> FillerCost, cost> Distance.

vorfeld_adverbial rule Clause ===>
    head> (Projection & @awaits_vorfeld(Verb, Content) & layout:Layout & subcat:[] & scrambling:settled),
    cat> (Adverbial & @any_adverbial & operator:in_situ & cont:anchor:Modified)
        into vf_constituent as Label,
    order> left_adjacent,
    land> extraposed_clause into nf_landed_clause,
    land> extraposed_phrase into nf_landed_phrase,
    goal> adverbial(Adverbial, Function, Cost),
    goal> stressable(Adverbial),
    goal> (Verb = vform:finite -> true ; Adverbial = head:(resumptive:plus ; clause)),
    goal> may_extrapose(Adverbial, Layout),
    goal> modified_verb(Projection, Function, Label, Modified, DepthCost),
    goal> verb_second(Adverbial, Verb, Content, Clause),
    cost> Cost, cost> DepthCost, cost> 1.

% Es kamen drei Männer. Es wird getanzt.
vorfeld_es rule (@new_clause(declarative, Content) & head:understood:Concord & subcat:[]) ===>
    head> (@awaits_vorfeld(vform:finite & concord:(Concord & person:third), Content) & subcat:[] &
           scrambling:settled),
    cat> @expletive_es into vf_expletive as expl,
    order> left_adjacent,
    cost> 4.

% Er kommt, sagt sie.
vorfeld_quotation rule (@new_clause(declarative, Content) & head:understood:Concord & subcat:[]) ===>
    head> (@awaits_vorfeld(vform:finite & concord:Concord, Content) & scrambling:settled &
           subcat:[wants:(head:type:declarative & cont:Quoted) & function:Label]) into after_comma,
    cat> (@clause(main_clause) & cont:Quoted) into vf_constituent as Label,
    order> left_adjacent,
    cost> 2.

% Kommt er, gehe ich. In Bonn angekommen, ging ich.
vorfeld_conditional rule (@new_clause(declarative, Content) & head:understood:Concord & subcat:[]) ===>
    head> (@awaits_vorfeld(vform:finite & concord:Concord, Content) & subcat:[] & scrambling:settled)
        into after_comma,
    cat> (@clause(polar_question) ; head:fragment_type:participle_phrase) into vf_constituent as advcl,
    order> left_adjacent,
    cost> 4.

% Den Roman lesen wird er. Lesen wird er den Roman.
partial_vp_fronting rule Projection ===>
    head> (Governor & @left_bracket_verb & head:vform:finite & governs:verb_government) into cf,
    cat> (Phrase & @frontable_verb_phrase) into vf_constituent as Label,
    order> left_adjacent,
    goal> complex(Governor, Phrase, verb_fronted, Complex, Label, Cost),
    goal> projected(Complex, verb_initial, minus, Projection),
    cost> Cost, cost> 6.

% Ein Außenseiter gewonnen hat hier noch nie (Haider 1990). The subject is indefinite,
% and no object is left behind in the accusative.
subject_in_fronted_phrase rule (@new_clause(declarative, Content) & head:understood:Concord & subcat:[]) ===>
    head> (@finished & stage:under_way & head:(vform:finite & concord:Concord) & cont:Content & scrambling:settled &
           layout:vorfeld:verb_fronted & realised:has_acc:minus &
           subcat:[wants:(@np(nom) & head:agr:Agreement & cont:Subject) & function:Label]),
    cat> (head:(indefinite_subject & subject_agreement:Agreement) & cont:Subject) into vf_subject as Label,
    order> left_adjacent,
    cost> 8.

indefinite_subject rule (head:subject_agreement:Agreement & cont:Content) ===>
    head> (@noun(Agreement & case:nom & number:sg, (common ; title), _, Declension) & operator:plain &
           cont:Content) into tight,
    cat> (@marker(indefinite_article) & subcat:[wants:head:(specifies:Agreement & imposes:Declension)])
        into opening as det,
    order> left_adjacent.

bare_subject rule (head:subject_agreement:Agreement & cont:Content) ===>
    head> (@noun(Agreement & case:nom & number:pl, (common ; title), _, strong) & head:article:zero_article &
           operator:plain & cont:Content).

vorfeld_already_filled rule (@new_clause(declarative, Content) & head:understood:Concord & subcat:[]) ===>
    head> (@finished & head:(vform:finite & concord:Concord) & cont:Content & subcat:[] &
           scrambling:settled & layout:vorfeld:vorfeld_filled).

% Wen glaubst du, dass er sieht? The gap of a complement becomes a distant slot.
extraction rule (@projection(Head, Content, Layout) & stage:in_nachfeld &
                 @gathered([wants:Missing & function:Path & realisation:distant|Rest], settled, Cases)) ===>
    head> (@finished & @projection(Head, Content, Layout) & @gathered(Slots, settled, Cases)),
    goal> picked(@slot(head:(Clause & type:(dass_clause ; infinitive_clause)) & cont:Embedded, Label),
                 Slots, Rest),
    cat> (head:Clause & cont:Embedded & subcat:[wants:Missing & function:Function]) into Field as Label,
    order> in_turn,
    goal> extraction_field(Clause, Layout, Field),
    goal> bridge(Label, Function, Path),
    cost> 8.

% Wann glaubst du, dass er kommt? An adverbial leaves no gap to show its origin.
adverbial_extraction rule (@projection(Head, Content, Layout) & stage:in_nachfeld &
                           @gathered([wants:(Adverbial & subcat:[] & cont:anchor:Index) &
                                      function:Path & realisation:distant], settled, Cases)) ===>
    head> (@finished & @projection(Head & vform:finite, Content, Layout) &
           @gathered([@slot(head:(type:Allowed & understood:Subject) & cont:(Embedded & index:Index), Label)],
                     settled, Cases)),
    goal> lets_adverbials_out(Allowed, Layout, Type, Field),
    cat> (head:(type:Type & understood:Subject) & cont:Embedded & @simple) into Field as Label,
    order> in_turn,
    goal> extracted_adverbial(Field, Adverbial, Function, Cost),
    goal> bridge(Label, Function, Path),
    cost> Cost.

% The bridge verbs are those that also take a verb-second clause.
lets_adverbials_out(Allowed, _, dass_clause, nf_clause) if \+ \+ Allowed = declarative, Allowed = dass_clause.
lets_adverbials_out(infinitive_clause, right_bracket:plus, infinitive_clause, nf_infinitive) if true.

extracted_adverbial(nf_clause, operator:interrogative & head:Head, Function, 1) if
    Head = (pp ; adverb), adverbial_function(head:Head, Function).
extracted_adverbial(nf_clause, operator:(plain ; relative) & head:Head, Function, 9) if
    Head = (pp ; adverb & meaning:(time ; place ; direction)), adverbial_function(head:Head, Function).
extracted_adverbial(nf_infinitive, head:pp, a_ obl, 9) if true.

% Was glaubst du, wen er kennt? The question phrase stays in its clause, and was marks its scope.
scope_marking rule (@new_clause(wh_question, Content) & subcat:[]) ===>
    head> (@awaits_vorfeld(vform:finite, Content) & scrambling:settled &
           subcat:[@slot(head:type:Type & cont:Embedded, ccomp)]),
    goal> (\+ \+ Type = declarative, \+ \+ Type = dass_clause),
    cat> @marker(part(was)) into vf_constituent as expl,
    order> left_adjacent,
    cat> (@clause(indirect_question) & head:link:interrogative & @simple & cont:Embedded) into nf_clause as ccomp,
    order> right_adjacent,
    cost> 3.

% Bücher hat er keine. The rest of the noun phrase is a whole one in form.
split_noun_phrase rule (@projection(Head, Content, Layout) & stage:after_determiner &
                        @gathered([wants:(@np(Case) & @simple & weight:light & cont:Noun &
                                          head:(sort:common & article:zero_article &
                                                agr:(number:Number & gender:Gender))) &
                                   function:Path & realisation:distant|Rest], settled, Cases)) ===>
    head> (@projection(Head & vform:finite, Content, Layout & position:verb_initial & vorfeld:vorfeld_empty &
                                                        embeds:minus) &
           stage:under_way & @gathered(Slots & [wants:head:np], settled, Cases)),
    cat> (@full_np(Case & (nom ; acc)) & @simple & weight:(light ; focused) &
          head:(sort:noun_understood & agr:(number:Number & gender:Gender))) into mf_object as Label,
    order> in_turn,
    goal> picked(@slot(@np(Case) & head:(sort:referential & agr:(person:third & number:Number)) & cont:Noun, Label),
                 Slots, Rest),
    goal> path_beneath(Label, inverse(det), Path),
    cost> 6.

%% bridge(+Label, +Function, -Path): only these complements let a phrase out.
bridge(ccomp, Function, ccomp/Function).
bridge(xcomp, Function, xcomp/Function).
bridge(xcomp/Label, Function, xcomp/Path) :- bridge(Label, Function, Path).

% Without a right bracket, an infinitive with a gap is a coherent one.
extraction_field(type:dass_clause, _, nf_clause) if true.
extraction_field(type:infinitive_clause, right_bracket:plus, nf_infinitive) if true.

verb_second(First & operator:Operator, vform:Form & concord:Concord, Content,
            head:(type:Type & understood:Concord & resumes:Resumed) & cont:Content & @simple &
                weight:light) if
    second_position_type(Operator, Form, Type),
    resumption(First, Resumed).

second_position_type(plain, finite, declarative) if true.
second_position_type(interrogative, finite, wh_question) if true.
second_position_type(plain, imperative, command) if true.

%% fronting_cost(+Slot, +Argument, -Cost)
%  Fails for what cannot stand first: es as an object.
fronting_cost(_, head:(clause & type:Type), 2) if !, Type = subordinate_clause.
fronting_cost(function:(a_ 'nsubj:pass'), Es, 8) if is_es(Es), !.              % Es wird getanzt.
fronting_cost(Slot, _, 0) if subject_slot(Slot), !.
fronting_cost(realisation:any_predicate & wants:head:agr:number:Number, Es, 6) if     % Es sind meine Eltern.
    is_es(Es), !, \+ Number = sg.
fronting_cost(_, head:meaning:negation, _) if !, fail.
fronting_cost(_, operator:interrogative, 1) if !.
fronting_cost(_, Es, _) if is_es(Es), !, fail.
fronting_cost(_, head:sort:Sort & weight:light, 9) if \+ Sort = referential, !.
fronting_cost(_, head:np, 5) if !.
fronting_cost(_, _, 3) if true.

inherent_reflexive(wants:head:sort:Sort & realisation:as_wanted) if \+ Sort = (referential ; expletive).

stressable(Adverbial) if
    (   Adverbial = (head:(adverb & meaning:Meaning) & weight:light)
    ->  \+ \+ Meaning = (circumstance ; frequency ; attitude ; intensity)
    ;   true
    ).
