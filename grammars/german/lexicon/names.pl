% People, places and organisations: proper_name(Stem, Gender, Marks).
% Model-labelled. The notation is explained in docs/german-words.md.

proper_name(abraham, masc, [person]).
proper_name(adam, masc, [person]).
proper_name(albert, masc, [person]).
proper_name(alexander, masc, [person]).
proper_name(alfred, masc, [person]).
proper_name(ali, masc, [person]).
proper_name(andreas, masc, [person]).
proper_name(anton, masc, [person]).
proper_name(august, masc, [person]).
proper_name(bernd, masc, [person]).
proper_name(bill, masc, [person]).
proper_name(bob, masc, [person]).
proper_name(bruno, masc, [person]).
proper_name(charles, masc, [person]).
proper_name(christian, masc, [person]).
proper_name(christus, masc, [person]).
proper_name(daniel, masc, [person]).
proper_name(david, masc, [person]).
proper_name(dieter, masc, [person]).
proper_name(dirk, masc, [person]).
proper_name(emil, masc, [person]).
proper_name(erich, masc, [person]).
proper_name(ernst, masc, [person]).
proper_name(eugen, masc, [person]).
proper_name(felix, masc, [person]).
proper_name(florian, masc, [person]).
proper_name(frank, masc, [person]).
proper_name(franz, masc, [person]).
proper_name(friedrich, masc, [person]).
proper_name(fritz, masc, [person]).
proper_name(georg, masc, [person]).
proper_name(george, masc, [person]).
proper_name(gerhard, masc, [person]).
proper_name(gustav, masc, [person]).
proper_name(günter, masc, [person]).
proper_name(hans, masc, [person]).
proper_name(harry, masc, [person]).
proper_name(heinrich, masc, [person]).
proper_name(heinz, masc, [person]).
proper_name(helmut, masc, [person]).
proper_name(henry, masc, [person]).
proper_name(herbert, masc, [person]).
proper_name(hermann, masc, [person]).
proper_name(horst, masc, [person]).
proper_name(hugo, masc, [person]).
proper_name(jack, masc, [person]).
proper_name(jakob, masc, [person]).
proper_name(james, masc, [person]).
proper_name(jan, masc, [person]).
proper_name(jean, masc, [person]).
proper_name(jens, masc, [person]).
proper_name(jesus, masc, [person]).
proper_name(jim, masc, [person]).
proper_name(joachim, masc, [person]).
proper_name(johann, masc, [person]).
proper_name(johannes, masc, [person]).
proper_name(john, masc, [person]).
proper_name(jonas, masc, [person]).
proper_name(josef, masc, [person]).
proper_name(joseph, masc, [person]).
proper_name(julius, masc, [person]).
proper_name(jörg, masc, [person]).
proper_name(jürgen, masc, [person]).
proper_name(karl, masc, [person]).
proper_name(klaus, masc, [person]).
proper_name(konrad, masc, [person]).
proper_name(kurt, masc, [person]).
proper_name(leo, masc, [person]).
proper_name(leon, masc, [person]).
proper_name(lothar, masc, [person]).
proper_name(ludwig, masc, [person]).
proper_name(lukas, masc, [person]).
proper_name(manfred, masc, [person]).
proper_name(markus, masc, [person]).
proper_name(martin, masc, [person]).
proper_name(matthias, masc, [person]).
proper_name(max, masc, [person]).
proper_name(michael, masc, [person]).
proper_name(moritz, masc, [person]).
proper_name(mose, masc, [person]).
proper_name(moses, masc, [person]).
proper_name(niklas, masc, [person]).
proper_name(norbert, masc, [person]).
proper_name(oliver, masc, [person]).
proper_name(oskar, masc, [person]).
proper_name(otto, masc, [person]).
proper_name(patrick, masc, [person]).
proper_name(paul, masc, [person]).
proper_name(paulus, masc, [person]).
proper_name(peter, masc, [person]).
proper_name(petrus, masc, [person]).
proper_name(philipp, masc, [person]).
proper_name(pierre, masc, [person]).
proper_name(rainer, masc, [person]).
proper_name(ralf, masc, [person]).
proper_name(richard, masc, [person]).
proper_name(robert, masc, [person]).
proper_name(roland, masc, [person]).
proper_name(rudolf, masc, [person]).
proper_name(sebastian, masc, [person]).
proper_name(simon, masc, [person]).
proper_name(stefan, masc, [person]).
proper_name(stephan, masc, [person]).
proper_name(sven, masc, [person]).
proper_name(theo, masc, [person]).
proper_name(thomas, masc, [person]).
proper_name(tim, masc, [person]).
proper_name(tobias, masc, [person]).
proper_name(tom, masc, [person]).
proper_name(ulrich, masc, [person]).
proper_name(uwe, masc, [person]).
proper_name(viktor, masc, [person]).
proper_name(volker, masc, [person]).
proper_name(walter, masc, [person]).
proper_name(werner, masc, [person]).
proper_name(wilhelm, masc, [person]).
proper_name(willi, masc, [person]).
proper_name(william, masc, [person]).
proper_name(wolfgang, masc, [person]).
proper_name(andrea, fem, [person]).
proper_name(angela, fem, [person]).
proper_name(anja, fem, [person]).
proper_name(anna, fem, [person]).
proper_name(anne, fem, [person]).
proper_name(barbara, fem, [person]).
proper_name(birgit, fem, [person]).
proper_name(brigitte, fem, [person]).
proper_name(charlotte, fem, [person]).
proper_name(christina, fem, [person]).
proper_name(christine, fem, [person]).
proper_name(clara, fem, [person]).
proper_name(claudia, fem, [person]).
proper_name(elisabeth, fem, [person]).
proper_name(emma, fem, [person]).
proper_name(erika, fem, [person]).
proper_name(eva, fem, [person]).
proper_name(frieda, fem, [person]).
proper_name(gabriele, fem, [person]).
proper_name(gertrud, fem, [person]).
proper_name(gisela, fem, [person]).
proper_name(greta, fem, [person]).
proper_name(grete, fem, [person]).
proper_name(hanna, fem, [person]).
proper_name(hannah, fem, [person]).
proper_name(heike, fem, [person]).
proper_name(helene, fem, [person]).
proper_name(helga, fem, [person]).
proper_name(ida, fem, [person]).
proper_name(inge, fem, [person]).
proper_name(ingrid, fem, [person]).
proper_name(irene, fem, [person]).
proper_name(jana, fem, [person]).
proper_name(jane, fem, [person]).
proper_name(johanna, fem, [person]).
proper_name(judith, fem, [person]).
proper_name(julia, fem, [person]).
proper_name(karin, fem, [person]).
proper_name(katharina, fem, [person]).
proper_name(katrin, fem, [person]).
proper_name(klara, fem, [person]).
proper_name(laura, fem, [person]).
proper_name(lea, fem, [person]).
proper_name(lena, fem, [person]).
proper_name(lisa, fem, [person]).
proper_name(lotte, fem, [person]).
proper_name(luise, fem, [person]).
proper_name(margarete, fem, [person]).
proper_name(maria, fem, [person]).
proper_name(marie, fem, [person]).
proper_name(marta, fem, [person]).
proper_name(martha, fem, [person]).
proper_name(martina, fem, [person]).
proper_name(mary, fem, [person]).
proper_name(melanie, fem, [person]).
proper_name(mia, fem, [person]).
proper_name(monika, fem, [person]).
proper_name(nicole, fem, [person]).
proper_name(nina, fem, [person]).
proper_name(paula, fem, [person]).
proper_name(petra, fem, [person]).
proper_name(renate, fem, [person]).
proper_name(rita, fem, [person]).
proper_name(rosa, fem, [person]).
proper_name(ruth, fem, [person]).
proper_name(sabine, fem, [person]).
proper_name(sandra, fem, [person]).
proper_name(sara, fem, [person]).
proper_name(sarah, fem, [person]).
proper_name(silke, fem, [person]).
proper_name(sofia, fem, [person]).
proper_name(sonja, fem, [person]).
proper_name(sophie, fem, [person]).
proper_name(stefanie, fem, [person]).
proper_name(susan, fem, [person]).
proper_name(susanne, fem, [person]).
proper_name(tanja, fem, [person]).
proper_name(ulrike, fem, [person]).
proper_name(ursula, fem, [person]).
proper_name(ute, fem, [person]).
proper_name(vera, fem, [person]).
proper_name(viktoria, fem, [person]).
proper_name(adenauer, any, [person]).
proper_name(alex, any, [person]).
proper_name(becker, any, [person]).
proper_name(beethoven, any, [person]).
proper_name(bismarck, any, [person]).
proper_name(brandt, any, [person]).
proper_name(brecht, any, [person]).
proper_name(darwin, any, [person]).
proper_name(einstein, any, [person]).
proper_name(freud, any, [person]).
proper_name(goethe, any, [person]).
proper_name(hegel, any, [person]).
proper_name(hitler, any, [person]).
proper_name(hoffmann, any, [person]).
proper_name(huber, any, [person]).
proper_name(kafka, any, [person]).
proper_name(kant, any, [person]).
proper_name(kim, any, [person]).
proper_name(krüger, any, [person]).
proper_name(lehmann, any, [person]).
proper_name(luther, any, [person]).
proper_name(maier, any, [person]).
proper_name(marx, any, [person]).
proper_name(mayer, any, [person]).
proper_name(meier, any, [person]).
proper_name(merkel, any, [person]).
proper_name(meyer, any, [person]).
proper_name(mozart, any, [person]).
proper_name(müller, any, [person]).
proper_name(napoleon, any, [person]).
proper_name(neumann, any, [person]).
proper_name(schiller, any, [person]).
proper_name(schmidt, any, [person]).
proper_name(schmitt, any, [person]).
proper_name(schneider, any, [person]).
proper_name(schröder, any, [person]).
proper_name(schulz, any, [person]).
proper_name(schulze, any, [person]).
proper_name(shakespeare, any, [person]).
proper_name(wagner, any, [person]).
proper_name(aachen, neut, [place]).
proper_name(afghanistan, neut, [place]).
proper_name(afrika, neut, [place]).
proper_name(albanien, neut, [place]).
proper_name(algerien, neut, [place]).
proper_name(amerika, neut, [place]).
proper_name(amsterdam, neut, [place]).
proper_name(argentinien, neut, [place]).
proper_name(asien, neut, [place]).
proper_name(athen, neut, [place]).
proper_name(augsburg, neut, [place]).
proper_name(australien, neut, [place]).
proper_name('baden-württemberg', neut, [place]).
proper_name(barcelona, neut, [place]).
proper_name(basel, neut, [place]).
proper_name(bayern, neut, [place]).
proper_name(belgien, neut, [place]).
proper_name(berlin, neut, [place]).
proper_name(bern, neut, [place]).
proper_name(bielefeld, neut, [place]).
proper_name(bochum, neut, [place]).
proper_name(bonn, neut, [place]).
proper_name(bosnien, neut, [place]).
proper_name(boston, neut, [place]).
proper_name(brandenburg, neut, [place]).
proper_name(brasilien, neut, [place]).
proper_name(braunschweig, neut, [place]).
proper_name(bremen, neut, [place]).
proper_name(brüssel, neut, [place]).
proper_name(budapest, neut, [place]).
proper_name(bulgarien, neut, [place]).
proper_name(böhmen, neut, [place]).
proper_name(chemnitz, neut, [place]).
proper_name(chicago, neut, [place]).
proper_name(chile, neut, [place]).
proper_name(china, neut, [place]).
proper_name(darmstadt, neut, [place]).
proper_name(deutschland, neut, [place]).
proper_name(dortmund, neut, [place]).
proper_name(dresden, neut, [place]).
proper_name(duisburg, neut, [place]).
proper_name(dänemark, neut, [place]).
proper_name(düsseldorf, neut, [place]).
proper_name(england, neut, [place]).
proper_name(erfurt, neut, [place]).
proper_name(estland, neut, [place]).
proper_name(europa, neut, [place]).
proper_name(finnland, neut, [place]).
proper_name(florenz, neut, [place]).
proper_name(frankfurt, neut, [place]).
proper_name(frankreich, neut, [place]).
proper_name(freiburg, neut, [place]).
proper_name(genf, neut, [place]).
proper_name(graz, neut, [place]).
proper_name(griechenland, neut, [place]).
proper_name(großbritannien, neut, [place]).
proper_name(göttingen, neut, [place]).
proper_name(hamburg, neut, [place]).
proper_name(hannover, neut, [place]).
proper_name(heidelberg, neut, [place]).
proper_name(helsinki, neut, [place]).
proper_name(hessen, neut, [place]).
proper_name(holland, neut, [place]).
proper_name(hollywood, neut, [place]).
proper_name(indien, neut, [place]).
proper_name(indonesien, neut, [place]).
proper_name(innsbruck, neut, [place]).
proper_name(irland, neut, [place]).
proper_name(island, neut, [place]).
proper_name(israel, neut, [place]).
proper_name(istanbul, neut, [place]).
proper_name(italien, neut, [place]).
proper_name(japan, neut, [place]).
proper_name(jena, neut, [place]).
proper_name(jerusalem, neut, [place]).
proper_name(jugoslawien, neut, [place]).
proper_name(kairo, neut, [place]).
proper_name(kalifornien, neut, [place]).
proper_name(kanada, neut, [place]).
proper_name(karlsruhe, neut, [place]).
proper_name(kassel, neut, [place]).
proper_name(kenia, neut, [place]).
proper_name(kiel, neut, [place]).
proper_name(kiew, neut, [place]).
proper_name(kolumbien, neut, [place]).
proper_name(kopenhagen, neut, [place]).
proper_name(korea, neut, [place]).
proper_name(kroatien, neut, [place]).
proper_name(kuba, neut, [place]).
proper_name(köln, neut, [place]).
proper_name(leipzig, neut, [place]).
proper_name(lettland, neut, [place]).
proper_name(libyen, neut, [place]).
proper_name(linz, neut, [place]).
proper_name(lissabon, neut, [place]).
proper_name(litauen, neut, [place]).
proper_name(london, neut, [place]).
proper_name(luxemburg, neut, [place]).
proper_name(lübeck, neut, [place]).
proper_name(madrid, neut, [place]).
proper_name(magdeburg, neut, [place]).
proper_name(mailand, neut, [place]).
proper_name(mainz, neut, [place]).
proper_name(mannheim, neut, [place]).
proper_name(marokko, neut, [place]).
proper_name('mecklenburg-vorpommern', neut, [place]).
proper_name(mexiko, neut, [place]).
proper_name(mitteleuropa, neut, [place]).
proper_name(moskau, neut, [place]).
proper_name(münchen, neut, [place]).
proper_name(neuseeland, neut, [place]).
proper_name(niedersachsen, neut, [place]).
proper_name(nigeria, neut, [place]).
proper_name(nordamerika, neut, [place]).
proper_name('nordrhein-westfalen', neut, [place]).
proper_name(norwegen, neut, [place]).
proper_name(nürnberg, neut, [place]).
proper_name(oslo, neut, [place]).
proper_name(ostdeutschland, neut, [place]).
proper_name(osteuropa, neut, [place]).
proper_name(pakistan, neut, [place]).
proper_name(palästina, neut, [place]).
proper_name(paris, neut, [place]).
proper_name(peking, neut, [place]).
proper_name(peru, neut, [place]).
proper_name(polen, neut, [place]).
proper_name(portugal, neut, [place]).
proper_name(potsdam, neut, [place]).
proper_name(prag, neut, [place]).
proper_name(preußen, neut, [place]).
proper_name(regensburg, neut, [place]).
proper_name('rheinland-pfalz', neut, [place]).
proper_name(rom, neut, [place]).
proper_name(rostock, neut, [place]).
proper_name(rumänien, neut, [place]).
proper_name(russland, neut, [place]).
proper_name(saarbrücken, neut, [place]).
proper_name(sachsen, neut, [place]).
proper_name('sachsen-anhalt', neut, [place]).
proper_name(salzburg, neut, [place]).
proper_name(schlesien, neut, [place]).
proper_name('schleswig-holstein', neut, [place]).
proper_name(schottland, neut, [place]).
proper_name(schweden, neut, [place]).
proper_name(schwerin, neut, [place]).
proper_name(serbien, neut, [place]).
proper_name(slowenien, neut, [place]).
proper_name(spanien, neut, [place]).
proper_name(stockholm, neut, [place]).
proper_name(straßburg, neut, [place]).
proper_name(stuttgart, neut, [place]).
proper_name(syrien, neut, [place]).
proper_name(südafrika, neut, [place]).
proper_name(südamerika, neut, [place]).
proper_name(texas, neut, [place]).
proper_name(thailand, neut, [place]).
proper_name(thüringen, neut, [place]).
proper_name(tirol, neut, [place]).
proper_name(tokio, neut, [place]).
proper_name(trier, neut, [place]).
proper_name(tschechien, neut, [place]).
proper_name(tunesien, neut, [place]).
proper_name(tübingen, neut, [place]).
proper_name(ulm, neut, [place]).
proper_name(ungarn, neut, [place]).
proper_name(venedig, neut, [place]).
proper_name(vietnam, neut, [place]).
proper_name(warschau, neut, [place]).
proper_name(washington, neut, [place]).
proper_name(weimar, neut, [place]).
proper_name(westdeutschland, neut, [place]).
proper_name(westeuropa, neut, [place]).
proper_name(westfalen, neut, [place]).
proper_name(wien, neut, [place]).
proper_name(wiesbaden, neut, [place]).
proper_name(wuppertal, neut, [place]).
proper_name(württemberg, neut, [place]).
proper_name(würzburg, neut, [place]).
proper_name(zürich, neut, [place]).
proper_name(ägypten, neut, [place]).
proper_name(äthiopien, neut, [place]).
proper_name(österreich, neut, [place]).
proper_name(antarktis, fem, [place, article]).
proper_name(donau, fem, [place, article]).
proper_name(elbe, fem, [place, article]).
proper_name(isar, fem, [place, article]).
proper_name(mosel, fem, [place, article]).
proper_name(nordsee, fem, [place, article]).
proper_name(ostsee, fem, [place, article]).
proper_name(pfalz, fem, [place, article]).
proper_name(sahara, fem, [place, article]).
proper_name(schweiz, fem, [place, article]).
proper_name(slowakei, fem, [place, article]).
proper_name(sowjetunion, fem, [place, article]).
proper_name(spree, fem, [place, article]).
proper_name(toskana, fem, [place, article]).
proper_name(türkei, fem, [place, article]).
proper_name(ukraine, fem, [place, article]).
proper_name(weser, fem, [place, article]).
proper_name(atlantik, masc, [place, article]).
proper_name(balkan, masc, [place, article]).
proper_name(bodensee, masc, [place, article]).
proper_name(irak, masc, [place, article]).
proper_name(iran, masc, [place, article]).
proper_name(libanon, masc, [place, article]).
proper_name(main, masc, [place, article]).
proper_name(neckar, masc, [place, article]).
proper_name(nil, masc, [place, article]).
proper_name(pazifik, masc, [place, article]).
proper_name(rhein, masc, [place, article]).
proper_name(schwarzwald, masc, [place, article]).
proper_name(sudan, masc, [place, article]).
proper_name(elsass, neut, [place, article]).
proper_name(kosovo, neut, [place, article]).
proper_name(mittelmeer, neut, [place, article]).
proper_name(rheinland, neut, [place, article]).
proper_name(ruhrgebiet, neut, [place, article]).
proper_name(saarland, neut, [place, article]).
proper_name(alpen, any, [place, article, plural]).
proper_name(niederlande, any, [place, article, plural]).
proper_name(philippinen, any, [place, article, plural]).
proper_name(usa, any, [place, article, plural, capitals]).
proper_name(brd, fem, [place, article, capitals]).
proper_name(ddr, fem, [place, article, capitals]).
proper_name(ard, fem, [article, capitals]).
proper_name(cdu, fem, [article, capitals]).
proper_name(csu, fem, [article, capitals]).
proper_name(eu, fem, [article, capitals]).
proper_name(fdp, fem, [article, capitals]).
proper_name(nato, fem, [article, capitals]).
proper_name(spd, fem, [article, capitals]).
proper_name(uno, fem, [article, capitals]).
proper_name(zdf, neut, [article, capitals]).
