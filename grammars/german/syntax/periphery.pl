% Around the clause: left dislocation, links, forms of address, insertions and tags.

%% resumption(+Vorfeld, -Resumed)
%  A demonstrative or dann in the Vorfeld may take up what stands before it.
resumption(head:(sort:demonstrative & agr:(case:Case & number:Number & gender:Gender)) &
               weight:light & operator:plain,
           [@full_np(Case) & head:(sort:referential & agr:(number:Number & gender:Gender))]) if !.
resumption(head:resumptive:plus & operator:plain, [@clause((adverbial_clause ; polar_question))]) if !.
resumption(_, []) if true.

% Den Mann, den kenne ich. Wenn er kommt, dann gehe ich.
left_dislocation rule (@new_clause(Type, Content) & head:understood:Concord & subcat:[]) ===>
    head> (head:(type:Type & understood:Concord & resumes:[Resumed]) & cont:(Content & index:Index) &
           weight:light) into comma_expected,
    goal> dislocated(Resumed, Phrase, Index, Label),
    cat> (Phrase & @simple) into dislocated as Label,
    order> left_adjacent,
    cost> 2.

% Der schläft, der Mann.
right_dislocation rule @sentence(Type, Content) ===>
    head> (head:(type:Type & resumes:[Resumed & head:np]) & cont:Content & weight:light) into opening,
    cat> (Resumed & head:article:determined & @simple) into after_comma as dislocated,
    order> right_adjacent,
    cost> 8.

dislocated(head:clause, @clause(adverbial_clause) & cont:anchor:Index, Index, a_ advcl) if true.
dislocated(head:clause, @clause(polar_question), _, a_ advcl) if true.
dislocated(Phrase & head:np, Phrase, _, a_ dislocated) if true.
dislocated(head:agr:(gender:neut & number:sg),
           @clause((dass_clause ; indirect_question ; infinitive_clause)), _, a_ dislocated) if true.

% These rules give a sentence, which is no part of a larger one.
sentence(Type, Content) macro head:(type:Type & resumes:[]) & cont:Content & @simple & weight:stacked.
unframed(Type, Content) macro
    @clause(Type & main_clause) & cont:Content & weight:(light ; extended ; joined ; with_clause).

% Aber er kam.
linked_sentence rule @sentence(Type, Content) ===>
    head> @unframed(Type, Content) into loose,
    cat> (head:junction:(Junction & (additive ; alternative ; adversative ; corrective ; causal ; linking)))
        into sentence_link as Label,
    order> left_adjacent,
    goal> (Junction = linking -> Label = a_ advmod ; Label = a_ cc),
    cost> 1.

% Ja, er kam. Peter, komm!
addressed_sentence rule @sentence(Type, Content) ===>
    head> @unframed(Type, Content) into after_comma,
    cat> (Address & head:(interjection ; np) & @simple) into sentence_address as Label,
    order> left_adjacent,
    goal> address(Address, Type, Label, Cost),
    cost> Cost.

% Er kam, oder? Komm, Peter!
tagged_sentence rule @sentence(Type, Content) ===>
    head> @unframed(Type, Content) into opening,
    cat> (Address & head:(interjection ; np) & @simple) into after_comma as Label,
    order> right_adjacent,
    goal> address(Address, Type, Label, Cost),
    cost> Cost.

% Er kommt, so der Sprecher.
attributed_sentence rule @sentence(declarative, Content) ===>
    head> @unframed(declarative, Content) into opening,
    cat> (head:fragment_type:attribution) into after_comma as parataxis,
    order> right_adjacent,
    cost> 6.

attribution rule (head:fragment_type:attribution & @simple) ===>
    head> (@full_np(nom) & head:sort:lexical & @simple) into tight,
    cat> @marker(so) into opening as advmod,
    order> left_adjacent.

address(head:interjection, _, a_ discourse, 3) if true.
address(@np(nom) & head:(sort:Sort & article:Article & agr:person:Person) & weight:(light ; extended),
        Type, a_ vocative, 9) if
    (   Sort = personal -> Person = second, Type = command
    ;   Sort = (proper ; title) -> Article = (zero_article ; article_missing)
    ;   Sort = common, Article = (zero_article ; article_missing), Type = command
    ).

% Der Mann aber schläft. Der Mann, sagt sie, schläft.
after_vorfeld rule (@projection(Head, Content, position:verb_initial & vorfeld:Awaited) &
                    stage:in_nachfeld & @gathered(Slots, settled, Cases)) ===>
    head> (@finished & @projection(Head & vform:finite, Content & index:Index,
                                   position:verb_initial & vorfeld:vorfeld_empty) &
           @gathered(Slots & ([] ; [_]), settled, Cases)),
    cat> (Insertion & (head:(adverb & meaning:contrast) & weight:light ; @parenthesis)) into Field as Label,
    order> left_adjacent,
    goal> insertion(Insertion, Index, Field, Label, Awaited),
    cost> 5.

parenthesis macro
    @finished & stage:under_way & head:vform:finite & subcat:[wants:head:type:declarative] &
    layout:(position:verb_initial & vorfeld:vorfeld_empty).

insertion(head:adverb & cont:anchor:Index, Index, vf_particle, a_ advmod, vorfeld_awaited) if true.
insertion(subcat:[wants:cont:index:Index], Index, vf_parenthesis, a_ parataxis, vorfeld_awaited) if true.
% Wen glaubst du hat er gesehen? Only a question does without the commas.
insertion(subcat:[wants:cont:index:Index], Index, vf_bridge, a_ parataxis, question_awaited) if true.

% Er hat, sagt sie, geschlafen.
mittelfeld_parenthesis rule (@projection(Head, Content, Layout) & stage:Stage &
                             @gathered(Slots, Scrambling, Cases)) ===>
    head> (@projection(Head & vform:finite, Content & index:Index, Layout & right_bracket:Bracket) &
           stage:in_mittelfeld & @gathered(Slots, Scrambling, Cases)),
    cat> (@parenthesis & subcat:[wants:cont:index:Index]) into mf_parenthesis as parataxis,
    order> in_turn,
    goal> (Bracket = plus -> Stage = unconstrained ; Stage = interrupted),
    cost> 6.

% was auch immer
concessive_phrase rule (@like(Head, concessive, Content) & extraposed:intact & weight:extended) ===>
    head> (@like(Head & (np ; modifier), interrogative, Content) & extraposed:intact & weight:light) into opening,
    cat> @marker(whatever) into tight as advmod,
    order> right_adjacent.

% Was auch immer du sagst, ich bleibe.
concessive_sentence rule @sentence(Type, Content) ===>
    head> @unframed(Type, Content) into after_comma,
    cat> @clause(concessive_clause) into dislocated as advcl,
    order> left_adjacent.
