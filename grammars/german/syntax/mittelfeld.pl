% The Mittelfeld: arguments and adverbials in any order, each taken in turn.

mittelfeld_argument rule (@projection(Head, Content, Layout) & stage:Stage &
                          @gathered(Rest, Scrambling, Cases)) ===>
    head> (@projection(Head, Content, Layout & position:Position) & stage:(Stage0 & in_mittelfeld) &
           @gathered(Slots, Scrambling0, Cases0)),
    goal> picked(Slot & realisation:local, Slots, Rest),
    goal> fills(Slot, Argument, Label),
    cat> (Argument & @in_mittelfeld) into Field as Label,
    order> in_turn,
    land> extraposed_clause into nf_landed_clause,
    land> extraposed_phrase into nf_landed_phrase,
    goal> argument_place(Slot, Argument, Field, FieldCost),
    goal> settles_in(Argument, Layout, Stage, Cost),
    goal> not_one_phrase(Stage0, Argument),
    goal> filler_cost(Slot, Argument, FillerCost),
    goal> mixed(Scrambling0, Position, Label, Scrambling),
    goal> case_noted(Argument, Cases0, Cases),
    goal> nesting_cost(Layout, Label, Argument, Rest, NestingCost),
    cost> FieldCost, cost> Cost, cost> FillerCost, cost> NestingCost.

% weil er sie den Brief lesen lässt: of two accusatives, the higher verb's comes first.
% In sich die Haare schneiden lassen, sich is seldom one of them.
nesting_cost(embeds:plus & position:Position, Label, Argument, Rest, Cost) if
    object_depth(Label, Depth),
    picked(wants: @np(acc) & function:Function, Rest, _),
    object_depth(Function, Other),
    (   Position = verb_final, Other > Depth -> Cost = 2
    ;   Position = verb_initial, Other < Depth -> Cost = 2
    ;   Argument = head:sort:reflexive, Other > Depth -> Cost = 4
    ), !.
nesting_cost(_, _, _, _, 0) if true.

object_depth(obj, 0).
object_depth(xcomp/Label, Depth) :- object_depth(Label, Below), Depth is Below + 1.

mittelfeld_adverbial rule (@projection(Head, Content, After) & stage:Stage & weight:Weight &
                           @gathered(Slots, Scrambling, Cases)) ===>
    head> (Verb & @projection(Head, Content, Layout & position:Position) & stage:(Stage0 & in_mittelfeld) &
           @gathered(Slots, Scrambling0, Cases)),
    cat> (Adverbial & @any_adverbial & @in_mittelfeld & cont:anchor:Modified) into Field as Label,
    order> in_turn,
    land> extraposed_clause into nf_landed_clause,
    land> extraposed_phrase into nf_landed_phrase,
    goal> not_one_phrase(Stage0, Adverbial),
    goal> settles_in(Adverbial, Layout, Stage, Cost),
    goal> adverbial(Adverbial, Function, AdverbialCost),
    goal> adverbial_place(Adverbial, Field),
    goal> kept_from_fronting(Field, Head, Layout, After),
    goal> (Position = verb_final -> Weight = modified ; true),
    goal> modified_verb(Verb, Function, Label, Modified, DepthCost),
    goal> mixed(Scrambling0, Position, Label, Scrambling),
    cost> AdverbialCost, cost> Cost, cost> DepthCost.

% weil es ihn stört, dass sie lacht: es stands for a clause in the Nachfeld.
correlate_es rule (@projection(Head, Content, Layout) & stage:unconstrained &
                   @gathered([wants:Clause & function:Function & realisation:postposed|Rest],
                             Scrambling, Cases)) ===>
    head> (@projection(Head, Content, Layout) & stage:in_mittelfeld & @gathered(Slots, Scrambling, Cases)),
    goal> picked(Slot, Slots, Rest),
    goal> as_clause(Slot, wants:(Clause & head:type:subordinate_clause) & function:Function),
    cat> @expletive_es into Field as expl,
    order> in_turn,
    goal> (Function == csubj -> Field = mf_subject_es ; Field = mf_object_es).

% Du zerkratzt mir den Tisch. Speaker and hearer may be concerned by any act on an
% object. Other free datives are in the verb's entry.
free_dative rule (@projection(Head, Content, Layout) & stage:unconstrained & @gathered(Slots, settled, After)) ===>
    head> (@projection(Head, Content, Layout & embeds:minus & position:Position) & stage:in_mittelfeld &
           @gathered(Slots, settled, Before & has_dat:minus)),
    goal> (Position = verb_final -> Before = has_acc:plus ; once(picked(@slot(head:np, obj), Slots, _))),
    cat> (@np(dat) & head:(sort:personal & agr:person:(first ; second)) & @simple & weight:light)
        into mf_dative_pronoun as 'obl:arg',
    order> in_turn,
    goal> (\+ picked(wants: @np(dat) & realisation:as_wanted, Slots, _)),
    goal> with_case(dat, Before, _, After),
    cost> 12.

% Die Kinder haben alle geschlafen.
floating_quantifier rule (@projection(Head, Content, Layout) & stage:unconstrained &
                          @gathered(Slots, settled, Cases)) ===>
    head> (@projection(Head & vform:finite & concord:number:pl, Content, Layout) & stage:in_mittelfeld &
           @gathered(Slots, settled, Cases)),
    cat> (@marker(floating_quantifier) & subcat:[wants: @np(nom)]) into mf_circumstance as advmod,
    order> in_turn,
    cost> 7.

in_mittelfeld macro
    operator:in_situ & weight:(light ; extended ; modified ; joined ; with_clause ; focused).

%% argument_place(+Slot, +Argument, -Field, -Cost)
% A particle before the copula's predicate modifies the clause, to the same effect.
argument_place(realisation:any_predicate, weight:focused, _, _) if !, fail.
% Of complement clauses, only infinitives stand here.
argument_place(_, head:(clause & type:Type), mf_predicate, 1) if !, Type = (infinitive_clause ; impersonal_infinitive).
argument_place(Slot, Es & head:np, Field, 0) if
    \+ predicate_slot(Slot), is_es(Es), !,
    ( Es = head:agr:case:nom -> Field = mf_subject_es ; Field = mf_object_es ).
argument_place(Slot, head:(sort:Sort & agr:case:Case) & weight:Weight, Field, 0) if
    \+ predicate_slot(Slot), !,
    (   Sort = (personal ; reflexive ; expletive), Weight = light
    ->  once(pronoun_field(Case, Field))
    ;   once(noun_field(Case, Field))
    ).
% A predicative adjective leaves its complements to the verb: see predicatives.pl.
argument_place(_, head:adjective & weight:modified, _, _) if !, fail.
argument_place(_, head:adjective & weight:(light ; extended), mf_adjective, 0) if !.
argument_place(_, head:meaning:negation, mf_negation, 3) if !.
argument_place(_, _, mf_predicate, 0) if true.

is_es(head:(sort:Sort & agr:(gender:Gender & case:Case))) if
    \+ Sort = (lexical ; demonstrative ; indefinite ; reflexive), \+ Gender = (masc ; fem), \+ Case = dat.

predicate_slot(realisation:any_predicate) if !.
predicate_slot(function:(a_ xcomp)) if true.

pronoun_field(nom, mf_stressable_subject) if true.
pronoun_field(acc, mf_stressable_object) if true.
pronoun_field(case, mf_dative_pronoun) if true.

noun_field(nom, mf_subject) if true.
noun_field(dat, mf_dative) if true.
noun_field(case, mf_object) if true.

adverbial_place(Adverbial, Field) if
    (   Adverbial = head:clause -> Field = mf_clause
    ;   Adverbial = head:meaning:negation -> Field = mf_negation
    ;   Adverbial = (head:(adverb & meaning:Meaning) & weight:light), only_meaning(Meaning, Own) -> Field = Own
    ;   Field = mf_circumstance
    ).

only_meaning(Meaning, mf_comment) if
    \+ Meaning = (circumstance ; frequency ; connective ; intensity ; focus ; modal_particle).
only_meaning(Meaning, mf_degree) if \+ Meaning = (circumstance ; frequency ; attitude ; focus ; modal_particle).

% What comments on the whole clause does not go to the Vorfeld with a verb.
kept_from_fronting(mf_comment, vform:(infinitive ; participle), vorfeld:vorfeld_empty & embeds:Embeds,
                   position:verb_final & right_bracket:plus & vorfeld:vorfeld_barred & embeds:Embeds) if !.
kept_from_fronting(_, _, Layout, Layout) if true.

%% settles_in(+Sign, +Layout, -Stage, -Cost)
%  Without a right bracket, only what follows a clause shows that it is not in the
%  Nachfeld, and a phrase cannot be seen to be extraposed.
settles_in(Sign & operator:Operator, Layout, Stage, Cost) if
    may_extrapose(Sign, Layout),
    once(stage_after(Sign, Layout, Stage)),
    ( Operator = plain -> Cost = 0 ; Cost = 10 ).

stage_after(head:clause, right_bracket:minus, interrupted) if true.
stage_after(Sign, position:verb_initial, after_determiner) if ends_in_determiner(Sign).
stage_after(@bare_noun_phrase, position:verb_final, before_bare_noun) if true.
stage_after(@degree_word, position:verb_initial, after_degree) if true.
stage_after(@gradable, position:verb_final, before_adjective) if true.
stage_after(_, _, unconstrained) if true.

% A determiner right before a noun is read with it, even if they do not agree, and
% so is a degree word before an adjective.
not_one_phrase(Stage, Sign) if
    \+ ( Stage = after_determiner, Sign = @bare_noun_phrase ),
    \+ ( Stage = before_bare_noun, ends_in_determiner(Sign) ),
    \+ ( Stage = after_degree, Sign = @gradable ),
    \+ ( Stage = before_adjective, Sign = @degree_word ).

ends_in_determiner(@lone_determiner) if true.
ends_in_determiner(head:pp & weight:Weight) if \+ Weight = flat, Weight = open_ended.

degree_word macro head:meaning:intensity & weight:light & operator:plain.
gradable macro head:adjective & weight:(light ; with_clause).
lone_determiner macro head:article:lone_determiner & weight:light.
bare_noun_phrase macro head:(sort:lexical & article:(zero_article ; article_missing)).

may_extrapose(extraposed:(intact ; clause_extraposed), _) if !.
may_extrapose(_, right_bracket:plus) if true.
