% Nouns without a singular, and nouns that decline like adjectives.
% Model-labelled. The notation is explained in docs/german-words.md.

noun(eltern, any, [plural]).
noun(leute, any, [plural]).

adjectival_noun(abgeordnet).
adjectival_noun(angehörig).
adjectival_noun(angeklagt).
adjectival_noun(angestellt).
adjectival_noun(auszubildend).
adjectival_noun(beamt).
adjectival_noun(behindert).
adjectival_noun(beschäftigt).
adjectival_noun(delegiert).
adjectival_noun(erwachsen).
adjectival_noun(gefangen).
adjectival_noun(gelehrt).
adjectival_noun(jugendlich).
adjectival_noun(obdachlos).
adjectival_noun(reisend).
adjectival_noun(sachverständig).
adjectival_noun(studierend).
adjectival_noun(verlobt).
adjectival_noun(verwandt).
adjectival_noun(vorgesetzt).
adjectival_noun(vorsitzend).
