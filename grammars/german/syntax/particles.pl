% Negation and focus particles on a constituent. On the clause they are adverbials.

% A particle before a coordination belongs to its first conjunct.
% nur der Mann, nicht im Garten, auch wenn er kommt, noch nie
focus_particle rule (@like(Head, Operator, Content) & extraposed:Extraposed & weight:Weight) ===>
    head> (Focus & @like(Head, Operator & plain, Content & index:Index) &
           head:(np & fused:[] ; modifier ; clause) & extraposed:Extraposed &
           weight:(light ; extended ; modified ; with_clause)) into tight,
    goal> focusable(Focus, Weight, Cost),
    cat> (head:(adverb & meaning:(Meaning & (focus ; negation))) & @simple & weight:(light ; stacked) &
          cont:anchor:Index) into opening as advmod,
    order> left_adjacent,
    goal> (Meaning = focus -> Rarity = 0 ; Rarity = 2),
    cost> Cost, cost> Rarity.

focusable(Phrase & head:np, focused, 2) if \+ is_es(Phrase).
focusable(head:pp, focused, 2) if true.
focusable(head:type:(adverbial_clause ; dass_clause), focused, 2) if true.
focusable(head:adverb, stacked, 1) if true.
focusable(@predicative_adjective, stacked, 2) if true.

% Gestern im Garten schlief er. Kurz vor Mittag kam er. Elsewhere than in the
% Vorfeld these are two adverbials.
stacked_adverbials rule (@like(Head, plain, Content) & extraposed:intact & weight:stacked) ===>
    head> (@like(Head & (pp ; adverb) & meaning:(time ; place ; direction), plain, Content & index:Index) &
           extraposed:intact & weight:light) into tight,
    cat> (First & (head:adverb ; @predicative_adjective ; head:pp) &
          @simple & weight:(light ; extended) & cont:anchor:Index) into opening as Label,
    order> left_adjacent,
    goal> stacks_on(First, Head, Label),
    cost> 7.

stacks_on(head:(adverb & meaning:Meaning), _, a_ advmod) if \+ Meaning = focus, Meaning = (time ; place ; frequency).
stacks_on(head:(source:plain_adjective & meaning:intensity), pp, a_ advmod) if true.
stacks_on(head:preposition:(a_ von), preposition:Goal, a_ nmod) if memberchk(Goal, [bis, nach, zu]).
