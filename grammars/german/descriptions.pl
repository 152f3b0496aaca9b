% Abbreviations that rules and entries share.

% A word whose index is its own position. Roles are its Role-Index pairs.
word(Lemma, Pos, Roles) macro
    weight:light & extraposed:intact & cont:index:Index &
    entry:(lemma:(a_ Lemma) & pos:(a_ Pos) & roles:(a_ Roles) & token:Index).

function_word(Lemma, Pos) macro @word(Lemma, Pos, []) & subcat:[] & operator:plain.

modifying_word(Lemma, Pos) macro
    @word(Lemma, Pos, [arg1-Anchor]) & cont:anchor:Anchor & subcat:[].

% Saturated, with no question word and nothing extraposed.
simple macro subcat:[] & operator:plain & extraposed:intact.

% What a mother takes over from its head when only its weight changes.
like(Head, Operator, Content) macro head:Head & operator:Operator & cont:Content & subcat:[].

np macro head:(np & fused:[]) & subcat:[].
np(Case) macro @np & head:agr:case:Case.
full_np(Case) macro @np(Case) & head:article:(determined ; zero_article ; lone_determiner).
pp(Preposition, Case) macro head:(preposition:(a_ Preposition) & object_case:Case) & subcat:[].
predicative_adjective macro head:(ending:uninflected & impersonal:minus) & subcat:[].
clause(Type) macro head:type:Type & subcat:[].
marker(Form) macro head:form:(a_ Form).
expletive_es macro @np & head:sort:expletive & weight:light & extraposed:intact.

new_clause(Type, Content) macro
    head:(type:Type & resumes:[]) & cont:Content & operator:plain & extraposed:intact &
    weight:light.

slot(Sign, Function) macro wants:Sign & function:(a_ Function) & realisation:as_wanted.

projection(Head, Content, Layout) macro projection & head:Head & cont:Content & layout:Layout.
gathered(Slots, Scrambling, Cases) macro subcat:Slots & scrambling:Scrambling & realised:Cases.
no_cases macro has_nom:minus & has_dat:minus & has_acc:minus.

% A projection that may end here. One that a clause has interrupted must go on,
% or that clause would be in the Nachfeld.
finished macro projection & stage:(fresh ; under_way ; in_nachfeld).
