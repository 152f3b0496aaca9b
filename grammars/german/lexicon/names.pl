% People, places and organisations: proper_name(Stem, Gender, Marks).
% Model-labelled. The notation is explained in docs/german-words.md.

proper_name(aachen, neut, [place]).
proper_name(abraham, masc, [person]).
proper_name(achim, masc, [person]).
proper_name(adac, masc, [article, capitals]).
proper_name(adam, masc, [person]).
proper_name(adenauer, any, [person]).
proper_name(adidas, any, []).
proper_name(adolf, masc, [person]).
proper_name(adria, fem, [place, article]).
proper_name(afd, fem, [article, capitals]).
proper_name(afghanistan, neut, [place]).
proper_name(afrika, neut, [place]).
proper_name(agnes, fem, [person]).
proper_name(ägypten, neut, [place]).
proper_name(alaska, neut, [place]).
proper_name(albanien, neut, [place]).
proper_name(albert, masc, [person]).
proper_name(aldi, any, []).
proper_name(alex, any, [person]).
proper_name(alexander, masc, [person]).
proper_name(alexandra, fem, [person]).
proper_name(alfred, masc, [person]).
proper_name(algerien, neut, [place]).
proper_name(ali, masc, [person]).
proper_name(alice, fem, [person]).
proper_name(allgäu, neut, [place, article]).
proper_name(alois, masc, [person]).
proper_name(alpen, any, [place, article, plural]).
proper_name(amazon, any, []).
proper_name(amazonas, masc, [place, article]).
proper_name(amelie, fem, [person]).
proper_name(amerika, neut, [place]).
proper_name(amsterdam, neut, [place]).
proper_name(anatolien, neut, [place]).
proper_name(andalusien, neut, [place]).
proper_name(anden, any, [place, article, plural]).
proper_name(andré, masc, [person]).
proper_name(andrea, fem, [person]).
proper_name(andreas, masc, [person]).
proper_name(android, neut, []).
proper_name(andy, any, [person]).
proper_name(angela, fem, [person]).
proper_name(angelika, fem, [person]).
proper_name(angola, neut, [place]).
proper_name(anita, fem, [person]).
proper_name(anja, fem, [person]).
proper_name(anke, fem, [person]).
proper_name(anna, fem, [person]).
proper_name(anne, fem, [person]).
proper_name(annette, fem, [person]).
proper_name(antarktis, fem, [place, article]).
proper_name(antje, fem, [person]).
proper_name(anton, masc, [person]).
proper_name(antwerpen, neut, [place]).
proper_name(apple, any, []).
proper_name(arabien, neut, [place]).
proper_name(ard, fem, [article, capitals]).
proper_name(argentinien, neut, [place]).
proper_name(arktis, fem, [place, article]).
proper_name(armenien, neut, [place]).
proper_name(armin, masc, [person]).
proper_name(arno, masc, [person]).
proper_name(arnold, masc, [person]).
proper_name(arthur, masc, [person]).
proper_name(asien, neut, [place]).
proper_name(astrid, fem, [person]).
proper_name(athen, neut, [place]).
proper_name(äthiopien, neut, [place]).
proper_name(atlantik, masc, [place, article]).
proper_name(audi, any, []).
proper_name(augsburg, neut, [place]).
proper_name(august, masc, [person]).
proper_name(australien, neut, [place]).
proper_name(axel, masc, [person]).
proper_name(azoren, any, [place, article, plural]).
proper_name(bach, any, [person]).
proper_name(baden, neut, [place]).
proper_name('baden-württemberg', neut, [place]).
proper_name(bagdad, neut, [place]).
proper_name(balearen, any, [place, article, plural]).
proper_name(balkan, masc, [place, article]).
proper_name(baltikum, neut, [place, article]).
proper_name(bamberg, neut, [place]).
proper_name(bangkok, neut, [place]).
proper_name(bangladesch, neut, [place]).
proper_name(barbara, fem, [person]).
proper_name(barcelona, neut, [place]).
proper_name(basel, neut, [place]).
proper_name(basf, any, [capitals]).
proper_name(bayern, neut, [place]).
proper_name(bayreuth, neut, [place]).
proper_name(bbc, fem, [article, capitals]).
proper_name(beate, fem, [person]).
proper_name(becker, any, [person]).
proper_name(beethoven, any, [person]).
proper_name(beirut, neut, [place]).
proper_name(belgien, neut, [place]).
proper_name(belgrad, neut, [place]).
proper_name(ben, masc, [person]).
proper_name(benjamin, masc, [person]).
proper_name(berlin, neut, [place]).
proper_name(bern, neut, [place]).
proper_name(bernd, masc, [person]).
proper_name(bernhard, masc, [person]).
proper_name(bert, masc, [person]).
proper_name(bettina, fem, [person]).
proper_name(bianca, fem, [person]).
proper_name(bielefeld, neut, [place]).
proper_name(bill, masc, [person]).
proper_name(birgit, fem, [person]).
proper_name(bismarck, any, [person]).
proper_name(bka, neut, [article, capitals]).
proper_name(bmw, any, [capitals]).
proper_name(bob, masc, [person]).
proper_name(bochum, neut, [place]).
proper_name(bodensee, masc, [place, article]).
proper_name(böhmen, neut, [place]).
proper_name(bolivien, neut, [place]).
proper_name(bonn, neut, [place]).
proper_name(boris, masc, [person]).
proper_name(bosch, any, []).
proper_name(bosnien, neut, [place]).
proper_name(boston, neut, [place]).
proper_name(brahms, any, [person]).
proper_name(brandenburg, neut, [place]).
proper_name(brandt, any, [person]).
proper_name(brasilien, neut, [place]).
proper_name(braunschweig, neut, [place]).
proper_name(brd, fem, [place, article, capitals]).
proper_name(brecht, any, [person]).
proper_name(bremen, neut, [place]).
proper_name(bremerhaven, neut, [place]).
proper_name(breslau, neut, [place]).
proper_name(bretagne, fem, [place, article]).
proper_name(brigitte, fem, [person]).
proper_name(britta, fem, [person]).
proper_name(bruno, masc, [person]).
proper_name(brüssel, neut, [place]).
proper_name(budapest, neut, [place]).
proper_name(bukarest, neut, [place]).
proper_name(bulgarien, neut, [place]).
proper_name(bush, any, [person]).
proper_name(cambridge, neut, [place]).
proper_name(carl, masc, [person]).
proper_name(carla, fem, [person]).
proper_name(carlos, masc, [person]).
proper_name(carmen, fem, [person]).
proper_name(carola, fem, [person]).
proper_name(caroline, fem, [person]).
proper_name(cdu, fem, [article, capitals]).
proper_name(charles, masc, [person]).
proper_name(charlotte, fem, [person]).
proper_name(chemnitz, neut, [place]).
proper_name(chicago, neut, [place]).
proper_name(chile, neut, [place]).
proper_name(china, neut, [place]).
proper_name(chomsky, any, [person]).
proper_name(chris, any, [person]).
proper_name(christa, fem, [person]).
proper_name(christian, masc, [person]).
proper_name(christiane, fem, [person]).
proper_name(christina, fem, [person]).
proper_name(christine, fem, [person]).
proper_name(christoph, masc, [person]).
proper_name(christus, masc, [person]).
proper_name(churchill, any, [person]).
proper_name(clara, fem, [person]).
proper_name(claudia, fem, [person]).
proper_name(claus, masc, [person]).
proper_name(clinton, any, [person]).
proper_name(conny, any, [person]).
proper_name(cornelia, fem, [person]).
proper_name(corona, neut, []).
proper_name(cottbus, neut, [place]).
proper_name(covid, neut, []).
proper_name(csu, fem, [article, capitals]).
proper_name(dagmar, fem, [person]).
proper_name(daimler, any, []).
proper_name(damaskus, neut, [place]).
proper_name(dänemark, neut, [place]).
proper_name(daniel, masc, [person]).
proper_name(daniela, fem, [person]).
proper_name(danzig, neut, [place]).
proper_name(darmstadt, neut, [place]).
proper_name(darwin, any, [person]).
proper_name(david, masc, [person]).
proper_name(dax, masc, [article, capitals]).
proper_name(ddr, fem, [place, article, capitals]).
proper_name(dennis, masc, [person]).
proper_name(detlef, masc, [person]).
proper_name(deutschland, neut, [place]).
proper_name(dfb, masc, [article, capitals]).
proper_name(dgb, masc, [article, capitals]).
proper_name(diana, fem, [person]).
proper_name(dieter, masc, [person]).
proper_name(dietrich, masc, [person]).
proper_name(dirk, masc, [person]).
proper_name(dominik, masc, [person]).
proper_name(donald, masc, [person]).
proper_name(donau, fem, [place, article]).
proper_name(doris, fem, [person]).
proper_name(dorothea, fem, [person]).
proper_name(dortmund, neut, [place]).
proper_name(dpa, fem, [article, capitals]).
proper_name(dresden, neut, [place]).
proper_name(drk, neut, [article, capitals]).
proper_name(dublin, neut, [place]).
proper_name(duisburg, neut, [place]).
proper_name(düsseldorf, neut, [place]).
proper_name(eberhard, masc, [person]).
proper_name(ecuador, neut, [place]).
proper_name(edgar, masc, [person]).
proper_name(edinburgh, neut, [place]).
proper_name(edith, fem, [person]).
proper_name(edmund, masc, [person]).
proper_name(eduard, masc, [person]).
proper_name(edward, masc, [person]).
proper_name(eg, fem, [article, capitals]).
proper_name(egon, masc, [person]).
proper_name(eifel, fem, [place, article]).
proper_name(einstein, any, [person]).
proper_name(eisenach, neut, [place]).
proper_name(elbe, fem, [place, article]).
proper_name(elena, fem, [person]).
proper_name(elfriede, fem, [person]).
proper_name(elias, masc, [person]).
proper_name(elisabeth, fem, [person]).
proper_name(elise, fem, [person]).
proper_name(elke, fem, [person]).
proper_name(ella, fem, [person]).
proper_name(elsass, neut, [place, article]).
proper_name(else, fem, [person]).
proper_name(emil, masc, [person]).
proper_name(emilia, fem, [person]).
proper_name(emily, fem, [person]).
proper_name(emma, fem, [person]).
proper_name(england, neut, [place]).
proper_name(erfurt, neut, [place]).
proper_name(erhard, any, [person]).
proper_name(erich, masc, [person]).
proper_name(erik, masc, [person]).
proper_name(erika, fem, [person]).
proper_name(erlangen, neut, [place]).
proper_name(erna, fem, [person]).
proper_name(ernst, masc, [person]).
proper_name(erwin, masc, [person]).
proper_name(erzgebirge, neut, [place, article]).
proper_name(essen, neut, [place]).
proper_name(esther, fem, [person]).
proper_name(estland, neut, [place]).
proper_name(eu, fem, [article, capitals]).
proper_name(eugen, masc, [person]).
proper_name(europa, neut, [place]).
proper_name(eva, fem, [person]).
proper_name(ezb, fem, [article, capitals]).
proper_name(fabian, masc, [person]).
proper_name(facebook, any, []).
proper_name(fbi, neut, [article, capitals]).
proper_name(fc, masc, [article, capitals]).
proper_name(fdp, fem, [article, capitals]).
proper_name(felix, masc, [person]).
proper_name(ferdinand, masc, [person]).
proper_name(fifa, fem, [article, capitals]).
proper_name(finn, masc, [person]).
proper_name(finnland, neut, [place]).
proper_name(flensburg, neut, [place]).
proper_name(florenz, neut, [place]).
proper_name(florian, masc, [person]).
proper_name(florida, neut, [place]).
proper_name(ford, any, []).
proper_name(frank, masc, [person]).
proper_name(franken, neut, [place]).
proper_name(frankfurt, neut, [place]).
proper_name(frankreich, neut, [place]).
proper_name(franz, masc, [person]).
proper_name(franziska, fem, [person]).
proper_name(fred, masc, [person]).
proper_name(freiburg, neut, [place]).
proper_name(freud, any, [person]).
proper_name(frieda, fem, [person]).
proper_name(friedrich, masc, [person]).
proper_name(fritz, masc, [person]).
proper_name(fulda, neut, [place]).
proper_name(gabi, fem, [person]).
proper_name(gabriele, fem, [person]).
proper_name(gaza, neut, [place]).
proper_name(gelsenkirchen, neut, [place]).
proper_name(genf, neut, [place]).
proper_name(georg, masc, [person]).
proper_name(george, masc, [person]).
proper_name(georgien, neut, [place]).
proper_name(gerd, masc, [person]).
proper_name(gerda, fem, [person]).
proper_name(gerhard, masc, [person]).
proper_name(gert, masc, [person]).
proper_name(gertrud, fem, [person]).
proper_name(ghana, neut, [place]).
proper_name(gießen, neut, [place]).
proper_name(gisela, fem, [person]).
proper_name(goethe, any, [person]).
proper_name(google, any, []).
proper_name(gorbatschow, any, [person]).
proper_name(gottfried, masc, [person]).
proper_name(göttingen, neut, [place]).
proper_name(graz, neut, [place]).
proper_name(gregor, masc, [person]).
proper_name(greta, fem, [person]).
proper_name(grete, fem, [person]).
proper_name(griechenland, neut, [place]).
proper_name(grimm, any, [person]).
proper_name(großbritannien, neut, [place]).
proper_name(gudrun, fem, [person]).
proper_name(guido, masc, [person]).
proper_name(günter, masc, [person]).
proper_name(günther, masc, [person]).
proper_name(gustav, masc, [person]).
proper_name(hamburg, neut, [place]).
proper_name(hanau, neut, [place]).
proper_name(hanna, fem, [person]).
proper_name(hannah, fem, [person]).
proper_name(hannelore, fem, [person]).
proper_name(hannes, masc, [person]).
proper_name(hannover, neut, [place]).
proper_name(hans, masc, [person]).
proper_name(harald, masc, [person]).
proper_name(harry, masc, [person]).
proper_name(hartmann, any, [person]).
proper_name(hartmut, masc, [person]).
proper_name(harz, masc, [place, article]).
proper_name(hedwig, fem, [person]).
proper_name(hegel, any, [person]).
proper_name(heidelberg, neut, [place]).
proper_name(heidi, fem, [person]).
proper_name(heike, fem, [person]).
proper_name(heiko, masc, [person]).
proper_name(heilbronn, neut, [place]).
proper_name(heine, any, [person]).
proper_name(heiner, masc, [person]).
proper_name(heinrich, masc, [person]).
proper_name(heinz, masc, [person]).
proper_name(helen, fem, [person]).
proper_name(helene, fem, [person]).
proper_name(helga, fem, [person]).
proper_name(helmut, masc, [person]).
proper_name(helmuth, masc, [person]).
proper_name(helsinki, neut, [place]).
proper_name(henning, masc, [person]).
proper_name(henry, masc, [person]).
proper_name(herbert, masc, [person]).
proper_name(herder, any, [person]).
proper_name(hermann, masc, [person]).
proper_name(herzegowina, neut, [place]).
proper_name(hessen, neut, [place]).
proper_name(hilde, fem, [person]).
proper_name(hildegard, fem, [person]).
proper_name(himalaya, masc, [place, article]).
proper_name(hitler, any, [person]).
proper_name(hoffmann, any, [person]).
proper_name(holger, masc, [person]).
proper_name(holland, neut, [place]).
proper_name(hollywood, neut, [place]).
proper_name(honecker, any, [person]).
proper_name(hongkong, neut, [place]).
proper_name(horst, masc, [person]).
proper_name(hsv, masc, [article, capitals]).
proper_name(huber, any, [person]).
proper_name(hubert, masc, [person]).
proper_name(hugo, masc, [person]).
proper_name(humboldt, any, [person]).
proper_name(ibm, any, [capitals]).
proper_name(ida, fem, [person]).
proper_name(ig, fem, [article, capitals]).
proper_name(ikea, any, []).
proper_name(ilse, fem, [person]).
proper_name(indien, neut, [place]).
proper_name(indonesien, neut, [place]).
proper_name(ines, fem, [person]).
proper_name(inge, fem, [person]).
proper_name(ingo, masc, [person]).
proper_name(ingolstadt, neut, [place]).
proper_name(ingrid, fem, [person]).
proper_name(inn, masc, [place, article]).
proper_name(innsbruck, neut, [place]).
proper_name(instagram, neut, []).
proper_name(ioc, neut, [article, capitals]).
proper_name(irak, masc, [place, article]).
proper_name(iran, masc, [place, article]).
proper_name(irene, fem, [person]).
proper_name(irina, fem, [person]).
proper_name(iris, fem, [person]).
proper_name(irland, neut, [place]).
proper_name(irma, fem, [person]).
proper_name(isabel, fem, [person]).
proper_name(isabella, fem, [person]).
proper_name(isar, fem, [place, article]).
proper_name(island, neut, [place]).
proper_name(israel, neut, [place]).
proper_name(istanbul, neut, [place]).
proper_name(italien, neut, [place]).
proper_name(ivan, masc, [person]).
proper_name(iwan, masc, [person]).
proper_name(iwf, masc, [article, capitals]).
proper_name(jack, masc, [person]).
proper_name(jacques, masc, [person]).
proper_name(jakob, masc, [person]).
proper_name(james, masc, [person]).
proper_name(jan, masc, [person]).
proper_name(jana, fem, [person]).
proper_name(jane, fem, [person]).
proper_name(japan, neut, [place]).
proper_name(jasmin, fem, [person]).
proper_name(jean, masc, [person]).
proper_name(jelzin, any, [person]).
proper_name(jemen, masc, [place, article]).
proper_name(jena, neut, [place]).
proper_name(jennifer, fem, [person]).
proper_name(jens, masc, [person]).
proper_name(jerusalem, neut, [place]).
proper_name(jessica, fem, [person]).
proper_name(jesus, masc, [person]).
proper_name(jim, masc, [person]).
proper_name(joachim, masc, [person]).
proper_name(jochen, masc, [person]).
proper_name(joe, masc, [person]).
proper_name(johann, masc, [person]).
proper_name(johanna, fem, [person]).
proper_name(johannes, masc, [person]).
proper_name(john, masc, [person]).
proper_name(jonas, masc, [person]).
proper_name(jordanien, neut, [place]).
proper_name(jörg, masc, [person]).
proper_name(joschka, masc, [person]).
proper_name(josé, masc, [person]).
proper_name(josef, masc, [person]).
proper_name(joseph, masc, [person]).
proper_name(juan, masc, [person]).
proper_name(judith, fem, [person]).
proper_name(jugoslawien, neut, [place]).
proper_name(julia, fem, [person]).
proper_name(julian, masc, [person]).
proper_name(julius, masc, [person]).
proper_name(jürgen, masc, [person]).
proper_name(jutta, fem, [person]).
proper_name(kafka, any, [person]).
proper_name(kai, masc, [person]).
proper_name(kairo, neut, [place]).
proper_name(kaiserslautern, neut, [place]).
proper_name(kalifornien, neut, [place]).
proper_name(kambodscha, neut, [place]).
proper_name(kanada, neut, [place]).
proper_name(kanaren, any, [place, article, plural]).
proper_name(kant, any, [person]).
proper_name(karibik, fem, [place, article]).
proper_name(karin, fem, [person]).
proper_name(karl, masc, [person]).
proper_name(karlsruhe, neut, [place]).
proper_name(kärnten, neut, [place]).
proper_name(karpaten, any, [place, article, plural]).
proper_name(karsten, masc, [person]).
proper_name(kasachstan, neut, [place]).
proper_name(kassel, neut, [place]).
proper_name(katalonien, neut, [place]).
proper_name(katharina, fem, [person]).
proper_name(kathrin, fem, [person]).
proper_name(katrin, fem, [person]).
proper_name(kaukasus, masc, [place, article]).
proper_name(kenia, neut, [place]).
proper_name(kennedy, any, [person]).
proper_name(kerstin, fem, [person]).
proper_name(kevin, masc, [person]).
proper_name(kiel, neut, [place]).
proper_name(kiew, neut, [place]).
proper_name(kim, any, [person]).
proper_name(kirsten, fem, [person]).
proper_name(klara, fem, [person]).
proper_name(klaus, masc, [person]).
proper_name(koblenz, neut, [place]).
proper_name(kohl, any, [person]).
proper_name(köln, neut, [place]).
proper_name(kolumbien, neut, [place]).
proper_name(kongo, masc, [place, article]).
proper_name(konrad, masc, [person]).
proper_name(konstanz, neut, [place]).
proper_name(kopenhagen, neut, [place]).
proper_name(korea, neut, [place]).
proper_name(kosovo, neut, [place, article]).
proper_name(kpd, fem, [article, capitals]).
proper_name(krakau, neut, [place]).
proper_name(krefeld, neut, [place]).
proper_name(kreta, neut, [place]).
proper_name(krim, fem, [place, article]).
proper_name(kroatien, neut, [place]).
proper_name(krüger, any, [person]).
proper_name(kuba, neut, [place]).
proper_name(kurt, masc, [person]).
proper_name(kuwait, neut, [place]).
proper_name(lara, fem, [person]).
proper_name(lars, masc, [person]).
proper_name(lateinamerika, neut, [place]).
proper_name(laura, fem, [person]).
proper_name(lausanne, neut, [place]).
proper_name(lausitz, fem, [place, article]).
proper_name(lea, fem, [person]).
proper_name(lehmann, any, [person]).
proper_name(leipzig, neut, [place]).
proper_name(lena, fem, [person]).
proper_name(lenin, any, [person]).
proper_name(leo, masc, [person]).
proper_name(leon, masc, [person]).
proper_name(leonard, masc, [person]).
proper_name(leonie, fem, [person]).
proper_name(leopold, masc, [person]).
proper_name(lessing, any, [person]).
proper_name(lettland, neut, [place]).
proper_name(leverkusen, neut, [place]).
proper_name(libanon, masc, [place, article]).
proper_name(libyen, neut, [place]).
proper_name(liechtenstein, neut, [place]).
proper_name(lina, fem, [person]).
proper_name(linda, fem, [person]).
proper_name(linux, neut, []).
proper_name(linz, neut, [place]).
proper_name(lisa, fem, [person]).
proper_name(lissabon, neut, [place]).
proper_name(litauen, neut, [place]).
proper_name(liverpool, neut, [place]).
proper_name(london, neut, [place]).
proper_name(lorenz, masc, [person]).
proper_name(lothar, masc, [person]).
proper_name(lotte, fem, [person]).
proper_name(louis, masc, [person]).
proper_name(lübeck, neut, [place]).
proper_name(luca, masc, [person]).
proper_name(lucy, fem, [person]).
proper_name(ludwig, masc, [person]).
proper_name(ludwigshafen, neut, [place]).
proper_name(lufthansa, any, []).
proper_name(luise, fem, [person]).
proper_name(lukas, masc, [person]).
proper_name(luther, any, [person]).
proper_name(lutz, masc, [person]).
proper_name(luxemburg, neut, [place]).
proper_name(luzern, neut, [place]).
proper_name(lyon, neut, [place]).
proper_name(madrid, neut, [place]).
proper_name(magdalena, fem, [person]).
proper_name(magdeburg, neut, [place]).
proper_name(maier, any, [person]).
proper_name(mailand, neut, [place]).
proper_name(main, masc, [place, article]).
proper_name(mainz, neut, [place]).
proper_name(maja, fem, [person]).
proper_name(malaysia, neut, [place]).
proper_name(mallorca, neut, [place]).
proper_name(malta, neut, [place]).
proper_name(manchester, neut, [place]).
proper_name(manfred, masc, [person]).
proper_name(mannheim, neut, [place]).
proper_name(manuel, masc, [person]).
proper_name(manuela, fem, [person]).
proper_name(marburg, neut, [place]).
proper_name(marc, masc, [person]).
proper_name(marcel, masc, [person]).
proper_name(marco, masc, [person]).
proper_name(marcus, masc, [person]).
proper_name(margarete, fem, [person]).
proper_name(margit, fem, [person]).
proper_name(margot, fem, [person]).
proper_name(margret, fem, [person]).
proper_name(maria, fem, [person]).
proper_name(marianne, fem, [person]).
proper_name(marie, fem, [person]).
proper_name(mario, masc, [person]).
proper_name(marion, fem, [person]).
proper_name(mark, masc, [person]).
proper_name(markus, masc, [person]).
proper_name(marlene, fem, [person]).
proper_name(marokko, neut, [place]).
proper_name(marseille, neut, [place]).
proper_name(marta, fem, [person]).
proper_name(martha, fem, [person]).
proper_name(martin, masc, [person]).
proper_name(martina, fem, [person]).
proper_name(marx, any, [person]).
proper_name(mary, fem, [person]).
proper_name(matthias, masc, [person]).
proper_name(max, masc, [person]).
proper_name(maximilian, masc, [person]).
proper_name(mayer, any, [person]).
proper_name(mazedonien, neut, [place]).
proper_name(mecklenburg, neut, [place]).
proper_name('mecklenburg-vorpommern', neut, [place]).
proper_name(meier, any, [person]).
proper_name(melanie, fem, [person]).
proper_name(mercedes, any, []).
proper_name(merkel, any, [person]).
proper_name(mexiko, neut, [place]).
proper_name(meyer, any, [person]).
proper_name(mia, fem, [person]).
proper_name(michael, masc, [person]).
proper_name(michaela, fem, [person]).
proper_name(microsoft, any, []).
proper_name(mike, masc, [person]).
proper_name(miriam, fem, [person]).
proper_name(mitteleuropa, neut, [place]).
proper_name(mittelmeer, neut, [place, article]).
proper_name(mohammed, masc, [person]).
proper_name(monaco, neut, [place]).
proper_name(mönchengladbach, neut, [place]).
proper_name(mongolei, fem, [place, article]).
proper_name(monika, fem, [person]).
proper_name(montenegro, neut, [place]).
proper_name(moritz, masc, [person]).
proper_name(mose, masc, [person]).
proper_name(mosel, fem, [place, article]).
proper_name(moses, masc, [person]).
proper_name(moskau, neut, [place]).
proper_name(mozart, any, [person]).
proper_name(müller, any, [person]).
proper_name(münchen, neut, [place]).
proper_name(münster, neut, [place]).
proper_name(nadine, fem, [person]).
proper_name(namibia, neut, [place]).
proper_name(napoleon, any, [person]).
proper_name(natalie, fem, [person]).
proper_name(nato, fem, [article, capitals]).
proper_name(ndr, masc, [article, capitals]).
proper_name(neapel, neut, [place]).
proper_name(neckar, masc, [place, article]).
proper_name(nepal, neut, [place]).
proper_name(netflix, neut, []).
proper_name(neumann, any, [person]).
proper_name(neuseeland, neut, [place]).
proper_name(nico, masc, [person]).
proper_name(nicole, fem, [person]).
proper_name(niederlande, any, [place, article, plural]).
proper_name(niedersachsen, neut, [place]).
proper_name(nietzsche, any, [person]).
proper_name(nigeria, neut, [place]).
proper_name(niklas, masc, [person]).
proper_name(nikolaus, masc, [person]).
proper_name(nil, masc, [place, article]).
proper_name(nils, masc, [person]).
proper_name(nina, fem, [person]).
proper_name(noah, masc, [person]).
proper_name(norbert, masc, [person]).
proper_name(nordamerika, neut, [place]).
proper_name(nordirland, neut, [place]).
proper_name(nordkorea, neut, [place]).
proper_name('nordrhein-westfalen', neut, [place]).
proper_name(nordsee, fem, [place, article]).
proper_name(normandie, fem, [place, article]).
proper_name(norwegen, neut, [place]).
proper_name(nsdap, fem, [article, capitals]).
proper_name(nürnberg, neut, [place]).
proper_name(obama, any, [person]).
proper_name(odenwald, masc, [place, article]).
proper_name(offenbach, neut, [place]).
proper_name(olaf, masc, [person]).
proper_name(oldenburg, neut, [place]).
proper_name(olga, fem, [person]).
proper_name(oliver, masc, [person]).
proper_name(opel, any, []).
proper_name(oskar, masc, [person]).
proper_name(oslo, neut, [place]).
proper_name(osnabrück, neut, [place]).
proper_name(ostdeutschland, neut, [place]).
proper_name(österreich, neut, [place]).
proper_name(osteuropa, neut, [place]).
proper_name(ostsee, fem, [place, article]).
proper_name(osze, fem, [article, capitals]).
proper_name(otto, masc, [person]).
proper_name(oxford, neut, [place]).
proper_name(paderborn, neut, [place]).
proper_name(pakistan, neut, [place]).
proper_name(palästina, neut, [place]).
proper_name(paris, neut, [place]).
proper_name(pascal, masc, [person]).
proper_name(passau, neut, [place]).
proper_name(patrick, masc, [person]).
proper_name(paul, masc, [person]).
proper_name(paula, fem, [person]).
proper_name(paulus, masc, [person]).
proper_name(pazifik, masc, [place, article]).
proper_name(pds, fem, [article, capitals]).
proper_name(peer, masc, [person]).
proper_name(peking, neut, [place]).
proper_name(peru, neut, [place]).
proper_name(peter, masc, [person]).
proper_name(petra, fem, [person]).
proper_name(petrus, masc, [person]).
proper_name(pfalz, fem, [place, article]).
proper_name(philipp, masc, [person]).
proper_name(philippinen, any, [place, article, plural]).
proper_name(pia, fem, [person]).
proper_name(picasso, any, [person]).
proper_name(pierre, masc, [person]).
proper_name(polen, neut, [place]).
proper_name(pommern, neut, [place]).
proper_name(porsche, any, []).
proper_name(portugal, neut, [place]).
proper_name(potsdam, neut, [place]).
proper_name(prag, neut, [place]).
proper_name(preußen, neut, [place]).
proper_name(provence, fem, [place, article]).
proper_name(putin, any, [person]).
proper_name(pyrenäen, any, [place, article, plural]).
proper_name(rafael, masc, [person]).
proper_name(rainer, masc, [person]).
proper_name(ralf, masc, [person]).
proper_name(ralph, masc, [person]).
proper_name(reagan, any, [person]).
proper_name(rebecca, fem, [person]).
proper_name(regensburg, neut, [place]).
proper_name(regina, fem, [person]).
proper_name(reinhard, masc, [person]).
proper_name(reinhold, masc, [person]).
proper_name(renate, fem, [person]).
proper_name(rené, masc, [person]).
proper_name(rhein, masc, [place, article]).
proper_name(rheinland, neut, [place, article]).
proper_name('rheinland-pfalz', neut, [place]).
proper_name(richard, masc, [person]).
proper_name(riga, neut, [place]).
proper_name(rita, fem, [person]).
proper_name(robert, masc, [person]).
proper_name(robin, any, [person]).
proper_name(roland, masc, [person]).
proper_name(rolf, masc, [person]).
proper_name(rom, neut, [place]).
proper_name(ronald, masc, [person]).
proper_name(rosa, fem, [person]).
proper_name(rostock, neut, [place]).
proper_name(rtl, any, [capitals]).
proper_name(ruanda, neut, [place]).
proper_name(rudi, masc, [person]).
proper_name(rüdiger, masc, [person]).
proper_name(rudolf, masc, [person]).
proper_name(ruhr, fem, [place, article]).
proper_name(ruhrgebiet, neut, [place, article]).
proper_name(rumänien, neut, [place]).
proper_name(russland, neut, [place]).
proper_name(ruth, fem, [person]).
proper_name(rwe, any, [capitals]).
proper_name(saar, fem, [place, article]).
proper_name(saarbrücken, neut, [place]).
proper_name(saarland, neut, [place, article]).
proper_name(sabine, fem, [person]).
proper_name(sabrina, fem, [person]).
proper_name(sachsen, neut, [place]).
proper_name('sachsen-anhalt', neut, [place]).
proper_name(sahara, fem, [place, article]).
proper_name(salzburg, neut, [place]).
proper_name(sam, masc, [person]).
proper_name(samuel, masc, [person]).
proper_name(sandra, fem, [person]).
proper_name(sandy, any, [person]).
proper_name(sap, any, [capitals]).
proper_name(sara, fem, [person]).
proper_name(sarah, fem, [person]).
proper_name(sarajevo, neut, [place]).
proper_name(sascha, any, [person]).
proper_name(sascha, masc, [person]).
proper_name('saudi-arabien', neut, [place]).
proper_name(sauerland, neut, [place, article]).
proper_name(schäuble, any, [person]).
proper_name(schiller, any, [person]).
proper_name(schlesien, neut, [place]).
proper_name('schleswig-holstein', neut, [place]).
proper_name(schmidt, any, [person]).
proper_name(schmitt, any, [person]).
proper_name(schneider, any, [person]).
proper_name(scholz, any, [person]).
proper_name(schottland, neut, [place]).
proper_name(schröder, any, [person]).
proper_name(schubert, any, [person]).
proper_name(schulz, any, [person]).
proper_name(schulze, any, [person]).
proper_name(schumacher, any, [person]).
proper_name(schumann, any, [person]).
proper_name(schwaben, neut, [place]).
proper_name(schwarzwald, masc, [place, article]).
proper_name(schweden, neut, [place]).
proper_name(schweiz, fem, [place, article]).
proper_name(schwerin, neut, [place]).
proper_name(sebastian, masc, [person]).
proper_name(sed, fem, [article, capitals]).
proper_name(serbien, neut, [place]).
proper_name(shakespeare, any, [person]).
proper_name(sibirien, neut, [place]).
proper_name(siegfried, masc, [person]).
proper_name(siemens, any, []).
proper_name(silke, fem, [person]).
proper_name(silvia, fem, [person]).
proper_name(simbabwe, neut, [place]).
proper_name(simon, masc, [person]).
proper_name(simone, fem, [person]).
proper_name(singapur, neut, [place]).
proper_name(sizilien, neut, [place]).
proper_name(skandinavien, neut, [place]).
proper_name(slowakei, fem, [place, article]).
proper_name(slowenien, neut, [place]).
proper_name(sofia, fem, [person]).
proper_name(somalia, neut, [place]).
proper_name(sonja, fem, [person]).
proper_name(sony, any, []).
proper_name(sophia, fem, [person]).
proper_name(sophie, fem, [person]).
proper_name(sowjetunion, fem, [place, article]).
proper_name(spanien, neut, [place]).
proper_name(spd, fem, [article, capitals]).
proper_name(spree, fem, [place, article]).
proper_name(stalin, any, [person]).
proper_name(stefan, masc, [person]).
proper_name(stefanie, fem, [person]).
proper_name(steffen, masc, [person]).
proper_name(steiermark, fem, [place, article]).
proper_name(stephan, masc, [person]).
proper_name(stephanie, fem, [person]).
proper_name(steve, masc, [person]).
proper_name(stockholm, neut, [place]).
proper_name(straßburg, neut, [place]).
proper_name(stuttgart, neut, [place]).
proper_name(südafrika, neut, [place]).
proper_name(südamerika, neut, [place]).
proper_name(sudan, masc, [place, article]).
proper_name(südkorea, neut, [place]).
proper_name(südtirol, neut, [place]).
proper_name(susan, fem, [person]).
proper_name(susanne, fem, [person]).
proper_name(susi, fem, [person]).
proper_name(sv, masc, [article, capitals]).
proper_name(sven, masc, [person]).
proper_name(sydney, neut, [place]).
proper_name(sylvia, fem, [person]).
proper_name(syrien, neut, [place]).
proper_name(taiwan, neut, [place]).
proper_name(tanja, fem, [person]).
proper_name(tansania, neut, [place]).
proper_name(taunus, masc, [place, article]).
proper_name(teheran, neut, [place]).
proper_name(tessin, neut, [place, article]).
proper_name(texas, neut, [place]).
proper_name(thailand, neut, [place]).
proper_name(themse, fem, [place, article]).
proper_name(theo, masc, [person]).
proper_name(theodor, masc, [person]).
proper_name(theresa, fem, [person]).
proper_name(thomas, masc, [person]).
proper_name(thorsten, masc, [person]).
proper_name(thüringen, neut, [place]).
proper_name(tiktok, neut, []).
proper_name(till, masc, [person]).
proper_name(tim, masc, [person]).
proper_name(timo, masc, [person]).
proper_name(tina, fem, [person]).
proper_name(tirol, neut, [place]).
proper_name(tobias, masc, [person]).
proper_name(tokio, neut, [place]).
proper_name(tom, masc, [person]).
proper_name(toni, any, [person]).
proper_name(toni, masc, [person]).
proper_name(tony, masc, [person]).
proper_name(toronto, neut, [place]).
proper_name(torsten, masc, [person]).
proper_name(toskana, fem, [place, article]).
proper_name(toyota, any, []).
proper_name(trier, neut, [place]).
proper_name(trump, any, [person]).
proper_name(tschechien, neut, [place]).
proper_name(tschechoslowakei, fem, [place, article]).
proper_name(tschetschenien, neut, [place]).
proper_name(tübingen, neut, [place]).
proper_name(tunesien, neut, [place]).
proper_name(turin, neut, [place]).
proper_name(türkei, fem, [place, article]).
proper_name(tüv, masc, [article, capitals]).
proper_name(twitter, any, []).
proper_name(udo, masc, [person]).
proper_name(uefa, fem, [article, capitals]).
proper_name(uganda, neut, [place]).
proper_name(ukraine, fem, [place, article]).
proper_name(ulf, masc, [person]).
proper_name(ulm, neut, [place]).
proper_name(ulrich, masc, [person]).
proper_name(ulrike, fem, [person]).
proper_name(un, fem, [article, capitals]).
proper_name(unesco, fem, [article, capitals]).
proper_name(ungarn, neut, [place]).
proper_name(uno, fem, [article, capitals]).
proper_name(ursula, fem, [person]).
proper_name(uruguay, neut, [place]).
proper_name(usa, any, [place, article, plural, capitals]).
proper_name(ute, fem, [person]).
proper_name(uwe, masc, [person]).
proper_name(valentin, masc, [person]).
proper_name(vanessa, fem, [person]).
proper_name(vatikan, masc, [place, article]).
proper_name(venedig, neut, [place]).
proper_name(venezuela, neut, [place]).
proper_name(vera, fem, [person]).
proper_name(verena, fem, [person]).
proper_name(veronika, fem, [person]).
proper_name(victoria, fem, [person]).
proper_name(vietnam, neut, [place]).
proper_name(viktor, masc, [person]).
proper_name(viktoria, fem, [person]).
proper_name(vincent, masc, [person]).
proper_name(volker, masc, [person]).
proper_name(volkswagen, any, []).
proper_name(vw, any, [capitals]).
proper_name(wagner, any, [person]).
proper_name(wales, neut, [place]).
proper_name(walter, masc, [person]).
proper_name(waltraud, fem, [person]).
proper_name(warschau, neut, [place]).
proper_name(washington, neut, [place]).
proper_name(wdr, masc, [article, capitals]).
proper_name(weber, any, [person]).
proper_name(weimar, neut, [place]).
proper_name(weißrussland, neut, [place]).
proper_name(weizsäcker, any, [person]).
proper_name(werner, masc, [person]).
proper_name(weser, fem, [place, article]).
proper_name(westdeutschland, neut, [place]).
proper_name(westeuropa, neut, [place]).
proper_name(westfalen, neut, [place]).
proper_name(whatsapp, neut, []).
proper_name(who, fem, [article, capitals]).
proper_name(wien, neut, [place]).
proper_name(wiesbaden, neut, [place]).
proper_name(wikipedia, any, []).
proper_name(wilhelm, masc, [person]).
proper_name(willi, masc, [person]).
proper_name(william, masc, [person]).
proper_name(wladimir, masc, [person]).
proper_name(wolfgang, masc, [person]).
proper_name(wolfram, masc, [person]).
proper_name(wolfsburg, neut, [place]).
proper_name(wolga, fem, [place, article]).
proper_name(wuppertal, neut, [place]).
proper_name(württemberg, neut, [place]).
proper_name(würzburg, neut, [place]).
proper_name(youtube, any, []).
proper_name(yvonne, fem, [person]).
proper_name(zagreb, neut, [place]).
proper_name(zdf, neut, [article, capitals]).
proper_name(zürich, neut, [place]).
proper_name(zypern, neut, [place]).
