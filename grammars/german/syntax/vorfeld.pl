% The Vorfeld takes any one constituent, and is filled last.

awaits_vorfeld(Verb, Content) macro
    @finished & head:Verb & cont:Content &
    layout:(position:verb_initial & vorfeld:(vorfeld_empty ; vorfeld_awaited)).

vorfeld_argument rule Clause ===>
    head> (@finished & head:(Verb & vform:finite) & cont:Content & subcat:[Slot] & scrambling:Scrambling &
           layout:(Layout & position:verb_initial &
                   vorfeld:(Vorfeld & (vorfeld_empty ; vorfeld_awaited ; question_awaited)))),
    goal> (Vorfeld = question_awaited -> Argument = operator:interrogative ; true),
    goal> fills(Slot & @frontable, Argument, Label),
    cat> (Argument & operator:in_situ) into vf_constituent as Label,
    order> left_adjacent,
    land> floating_right into nf_landed,
    goal> may_extrapose(Argument, Layout),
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
    land> floating_right into nf_landed,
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

% Kommt er, (so) gehe ich.
vorfeld_conditional rule (@new_clause(declarative, Content) & head:understood:Concord & subcat:[]) ===>
    head> (@awaits_vorfeld(vform:finite & concord:Concord, Content) & subcat:[] & scrambling:settled)
        into after_comma,
    cat> @clause(polar_question) into vf_constituent as advcl,
    order> left_adjacent,
    cost> 4.

% Den Roman lesen wird er. Lesen wird er den Roman.
partial_vp_fronting rule Projection ===>
    head> (Governor & @left_bracket_verb & head:vform:finite & governs:verb_government) into cf,
    cat> (Phrase & @frontable_verb_phrase) into vf_constituent as Label,
    order> left_adjacent,
    goal> complex(Governor, Phrase, vorfeld_filled, Complex, Label, Cost),
    goal> projected(Complex, verb_initial, minus, Projection),
    cost> Cost, cost> 6.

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

% Wann glaubst du, dass er kommt? A question adverbial leaves no gap to show its origin.
adverbial_extraction rule (@projection(Head, Content, Layout) & stage:in_nachfeld &
                           @gathered([wants:(Adverbial & operator:interrogative & subcat:[] & cont:anchor:Index) &
                                      function:Path & realisation:distant], settled, Cases)) ===>
    head> (@finished & @projection(Head & vform:finite, Content, Layout & position:verb_initial) &
           @gathered([@slot(Clause & head:type:dass_clause & cont:index:Index, Label)], settled, Cases)),
    cat> (Clause & @simple) into nf_clause as Label,
    order> in_turn,
    goal> (Adverbial = head:pp, Function = a_ obl ; Adverbial = head:adverb, Function = a_ advmod),
    goal> bridge(Label, Function, Path),
    cost> 1.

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
fronting_cost(Slot, _, 0) if subject_slot(Slot), !.
fronting_cost(_, head:meaning:negation, _) if !, fail.
fronting_cost(_, operator:interrogative, 1) if !.
fronting_cost(_, Es, _) if is_es(Es), !, fail.
fronting_cost(_, head:sort:Sort & weight:light, 9) if \+ Sort = referential, !.
fronting_cost(_, head:np, 5) if !.
fronting_cost(_, _, 3) if true.

stressable(Adverbial) if
    (   Adverbial = (head:(adverb & meaning:Meaning) & weight:light)
    ->  \+ \+ Meaning = (circumstance ; frequency ; attitude ; intensity)
    ;   true
    ).
