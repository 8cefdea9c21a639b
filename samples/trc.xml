<?xml version="1.0" encoding="UTF-8"?>
<collection xmlns="info:lc/xmlns/marcxchange-v2">
  <record format="UNIMARC" type="Authority">
    <leader>00000nx   2200000   450 </leader>
    <controlfield tag="001">119900000030000</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="200" ind1=" " ind2="1"><subfield code="a">夏目</subfield><subfield code="b">漱石</subfield></datafield>
    <datafield tag="200" ind1=" " ind2="1"><subfield code="7">dc</subfield><subfield code="a">ナツメ</subfield><subfield code="b">ソウセキ</subfield></datafield>
    <datafield tag="200" ind1=" " ind2="1"><subfield code="7">ba</subfield><subfield code="a">Natume</subfield><subfield code="b">Soseki</subfield></datafield>
    <datafield tag="301" ind1=" " ind2=" "><subfield code="a">1867-1916</subfield></datafield>
    <datafield tag="400" ind1=" " ind2="1"><subfield code="6">a01</subfield><subfield code="a">夏目</subfield><subfield code="b">金之助</subfield></datafield>
    <datafield tag="400" ind1=" " ind2="1"><subfield code="6">a01</subfield><subfield code="7">dc</subfield><subfield code="a">ナツメ</subfield><subfield code="b">キンノスケ</subfield></datafield>
    <datafield tag="801" ind1=" " ind2="0"><subfield code="a">JP</subfield><subfield code="b">TRC</subfield><subfield code="c">20240401</subfield></datafield>
    <datafield tag="810" ind1=" " ind2=" "><subfield code="a">吾輩は猫である</subfield></datafield>
  </record>
  <record format="UNIMARC" type="Authority">
    <leader>00000nx   2200000   450 </leader>
    <controlfield tag="001">119900000030001</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="200" ind1=" " ind2="1"><subfield code="a">なつめ</subfield><subfield code="b">そうせき</subfield></datafield>
    <datafield tag="200" ind1=" " ind2="1"><subfield code="7">dc</subfield><subfield code="a">ナツメ</subfield><subfield code="b">ソウセキ</subfield></datafield>
  </record>
  <record format="UNIMARC" type="Authority">
    <leader>00000nx   2200000   450 </leader>
    <controlfield tag="001">119900000060000</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="200" ind1=" " ind2="1"><subfield code="a">芥川</subfield><subfield code="b">竜之介</subfield></datafield>
    <datafield tag="200" ind1=" " ind2="1"><subfield code="7">dc</subfield><subfield code="a">アクタガワ</subfield><subfield code="b">リュウノスケ</subfield></datafield>
    <datafield tag="200" ind1=" " ind2="1"><subfield code="7">ba</subfield><subfield code="a">Akutagawa</subfield><subfield code="b">Ryunosuke</subfield></datafield>
    <datafield tag="301" ind1=" " ind2=" "><subfield code="a">1892-1927</subfield></datafield>
    <datafield tag="400" ind1=" " ind2="0"><subfield code="6">a01</subfield><subfield code="a">澄江堂主人</subfield></datafield>
    <datafield tag="400" ind1=" " ind2="0"><subfield code="6">a01</subfield><subfield code="7">dc</subfield><subfield code="a">チョウコウドウ シュジン</subfield></datafield>
    <datafield tag="801" ind1=" " ind2="0"><subfield code="a">JP</subfield><subfield code="b">TRC</subfield><subfield code="c">20240401</subfield></datafield>
    <datafield tag="810" ind1=" " ind2=" "><subfield code="a">羅生門</subfield></datafield>
  </record>
  <record format="UNIMARC" type="Authority">
    <leader>00000nx   2200000   450 </leader>
    <controlfield tag="001">119900000060001</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="200" ind1=" " ind2="1"><subfield code="a">芥川</subfield><subfield code="b">龍之介</subfield></datafield>
    <datafield tag="200" ind1=" " ind2="1"><subfield code="7">dc</subfield><subfield code="a">アクタガワ</subfield><subfield code="b">リュウノスケ</subfield></datafield>
  </record>
  <record format="UNIMARC" type="Authority">
    <leader>00000nx   2200000   450 </leader>
    <controlfield tag="001">119900000090000</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="200" ind1=" " ind2="1"><subfield code="a">森</subfield><subfield code="b">鴎外</subfield></datafield>
    <datafield tag="200" ind1=" " ind2="1"><subfield code="7">dc</subfield><subfield code="a">モリ</subfield><subfield code="b">オウガイ</subfield></datafield>
    <datafield tag="200" ind1=" " ind2="1"><subfield code="7">ba</subfield><subfield code="a">Mori</subfield><subfield code="b">Ogai</subfield></datafield>
    <datafield tag="301" ind1=" " ind2=" "><subfield code="a">1862-1922</subfield></datafield>
    <datafield tag="400" ind1=" " ind2="1"><subfield code="6">a01</subfield><subfield code="a">森</subfield><subfield code="b">林太郎</subfield></datafield>
    <datafield tag="400" ind1=" " ind2="1"><subfield code="6">a01</subfield><subfield code="7">dc</subfield><subfield code="a">モリ</subfield><subfield code="b">リンタロウ</subfield></datafield>
    <datafield tag="801" ind1=" " ind2="0"><subfield code="a">JP</subfield><subfield code="b">TRC</subfield><subfield code="c">20240401</subfield></datafield>
    <datafield tag="810" ind1=" " ind2=" "><subfield code="a">舞姫</subfield></datafield>
  </record>
  <record format="UNIMARC" type="Authority">
    <leader>00000nx   2200000   450 </leader>
    <controlfield tag="001">119900000090001</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="200" ind1=" " ind2="1"><subfield code="a">森</subfield><subfield code="b">鷗外</subfield></datafield>
    <datafield tag="200" ind1=" " ind2="1"><subfield code="7">dc</subfield><subfield code="a">モリ</subfield><subfield code="b">オウガイ</subfield></datafield>
  </record>
  <record format="UNIMARC" type="Authority">
    <leader>00000nx   2200000   450 </leader>
    <controlfield tag="001">119900000120000</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="200" ind1=" " ind2="1"><subfield code="a">樋口</subfield><subfield code="b">一葉</subfield></datafield>
    <datafield tag="200" ind1=" " ind2="1"><subfield code="7">dc</subfield><subfield code="a">ヒグチ</subfield><subfield code="b">イチヨウ</subfield></datafield>
    <datafield tag="200" ind1=" " ind2="1"><subfield code="7">ba</subfield><subfield code="a">Higuti</subfield><subfield code="b">Itiyo</subfield></datafield>
    <datafield tag="301" ind1=" " ind2=" "><subfield code="a">1872-1896</subfield></datafield>
    <datafield tag="400" ind1=" " ind2="1"><subfield code="6">a01</subfield><subfield code="a">樋口</subfield><subfield code="b">夏子</subfield></datafield>
    <datafield tag="400" ind1=" " ind2="1"><subfield code="6">a01</subfield><subfield code="7">dc</subfield><subfield code="a">ヒグチ</subfield><subfield code="b">ナツコ</subfield></datafield>
    <datafield tag="801" ind1=" " ind2="0"><subfield code="a">JP</subfield><subfield code="b">TRC</subfield><subfield code="c">20240401</subfield></datafield>
    <datafield tag="810" ind1=" " ind2=" "><subfield code="a">たけくらべ</subfield></datafield>
  </record>
  <record format="UNIMARC" type="Authority">
    <leader>00000nx   2200000   450 </leader>
    <controlfield tag="001">119900000150000</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="200" ind1=" " ind2="1"><subfield code="a">宮沢</subfield><subfield code="b">賢治</subfield></datafield>
    <datafield tag="200" ind1=" " ind2="1"><subfield code="7">dc</subfield><subfield code="a">ミヤザワ</subfield><subfield code="b">ケンジ</subfield></datafield>
    <datafield tag="200" ind1=" " ind2="1"><subfield code="7">ba</subfield><subfield code="a">Miyazawa</subfield><subfield code="b">Kenzi</subfield></datafield>
    <datafield tag="301" ind1=" " ind2=" "><subfield code="a">1896-1933</subfield></datafield>
    <datafield tag="801" ind1=" " ind2="0"><subfield code="a">JP</subfield><subfield code="b">TRC</subfield><subfield code="c">20240401</subfield></datafield>
    <datafield tag="810" ind1=" " ind2=" "><subfield code="a">春と修羅</subfield></datafield>
  </record>
  <record format="UNIMARC" type="Authority">
    <leader>00000nx   2200000   450 </leader>
    <controlfield tag="001">119900000150001</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="200" ind1=" " ind2="1"><subfield code="a">宮澤</subfield><subfield code="b">賢治</subfield></datafield>
    <datafield tag="200" ind1=" " ind2="1"><subfield code="7">dc</subfield><subfield code="a">ミヤザワ</subfield><subfield code="b">ケンジ</subfield></datafield>
  </record>
  <record format="UNIMARC" type="Authority">
    <leader>00000nx   2200000   450 </leader>
    <controlfield tag="001">119900000180000</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="200" ind1=" " ind2="1"><subfield code="a">太宰</subfield><subfield code="b">治</subfield></datafield>
    <datafield tag="200" ind1=" " ind2="1"><subfield code="7">dc</subfield><subfield code="a">ダザイ</subfield><subfield code="b">オサム</subfield></datafield>
    <datafield tag="200" ind1=" " ind2="1"><subfield code="7">ba</subfield><subfield code="a">Dazai</subfield><subfield code="b">Osamu</subfield></datafield>
    <datafield tag="301" ind1=" " ind2=" "><subfield code="a">1909-1948</subfield></datafield>
    <datafield tag="400" ind1=" " ind2="1"><subfield code="6">a01</subfield><subfield code="a">津島</subfield><subfield code="b">修治</subfield></datafield>
    <datafield tag="400" ind1=" " ind2="1"><subfield code="6">a01</subfield><subfield code="7">dc</subfield><subfield code="a">ツシマ</subfield><subfield code="b">シュウジ</subfield></datafield>
    <datafield tag="801" ind1=" " ind2="0"><subfield code="a">JP</subfield><subfield code="b">TRC</subfield><subfield code="c">20240401</subfield></datafield>
    <datafield tag="810" ind1=" " ind2=" "><subfield code="a">人間失格</subfield></datafield>
  </record>
  <record format="UNIMARC" type="Authority">
    <leader>00000nx   2200000   450 </leader>
    <controlfield tag="001">119900000210000</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="200" ind1=" " ind2="1"><subfield code="a">川端</subfield><subfield code="b">康成</subfield></datafield>
    <datafield tag="200" ind1=" " ind2="1"><subfield code="7">dc</subfield><subfield code="a">カワバタ</subfield><subfield code="b">ヤスナリ</subfield></datafield>
    <datafield tag="200" ind1=" " ind2="1"><subfield code="7">ba</subfield><subfield code="a">Kawabata</subfield><subfield code="b">Yasunari</subfield></datafield>
    <datafield tag="301" ind1=" " ind2=" "><subfield code="a">1899-1972</subfield></datafield>
    <datafield tag="801" ind1=" " ind2="0"><subfield code="a">JP</subfield><subfield code="b">TRC</subfield><subfield code="c">20240401</subfield></datafield>
    <datafield tag="810" ind1=" " ind2=" "><subfield code="a">雪国</subfield></datafield>
  </record>
  <record format="UNIMARC" type="Authority">
    <leader>00000nx   2200000   450 </leader>
    <controlfield tag="001">119900000270000</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="200" ind1=" " ind2="1"><subfield code="a">三島</subfield><subfield code="b">由紀夫</subfield></datafield>
    <datafield tag="200" ind1=" " ind2="1"><subfield code="7">dc</subfield><subfield code="a">ミシマ</subfield><subfield code="b">ユキオ</subfield></datafield>
    <datafield tag="200" ind1=" " ind2="1"><subfield code="7">ba</subfield><subfield code="a">Misima</subfield><subfield code="b">Yukio</subfield></datafield>
    <datafield tag="301" ind1=" " ind2=" "><subfield code="a">1925-1970</subfield></datafield>
    <datafield tag="400" ind1=" " ind2="1"><subfield code="6">a01</subfield><subfield code="a">平岡</subfield><subfield code="b">公威</subfield></datafield>
    <datafield tag="400" ind1=" " ind2="1"><subfield code="6">a01</subfield><subfield code="7">dc</subfield><subfield code="a">ヒラオカ</subfield><subfield code="b">キミタケ</subfield></datafield>
    <datafield tag="801" ind1=" " ind2="0"><subfield code="a">JP</subfield><subfield code="b">TRC</subfield><subfield code="c">20240401</subfield></datafield>
    <datafield tag="810" ind1=" " ind2=" "><subfield code="a">金閣寺</subfield></datafield>
  </record>
  <record format="UNIMARC" type="Authority">
    <leader>00000nx   2200000   450 </leader>
    <controlfield tag="001">119900000330000</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="200" ind1=" " ind2="1"><subfield code="a">幸田</subfield><subfield code="b">露伴</subfield></datafield>
    <datafield tag="200" ind1=" " ind2="1"><subfield code="7">dc</subfield><subfield code="a">コウダ</subfield><subfield code="b">ロハン</subfield></datafield>
    <datafield tag="200" ind1=" " ind2="1"><subfield code="7">ba</subfield><subfield code="a">Koda</subfield><subfield code="b">Rohan</subfield></datafield>
    <datafield tag="301" ind1=" " ind2=" "><subfield code="a">1867-1947</subfield></datafield>
    <datafield tag="400" ind1=" " ind2="1"><subfield code="6">a01</subfield><subfield code="a">幸田</subfield><subfield code="b">成行</subfield></datafield>
    <datafield tag="400" ind1=" " ind2="1"><subfield code="6">a01</subfield><subfield code="7">dc</subfield><subfield code="a">コウダ</subfield><subfield code="b">シゲユキ</subfield></datafield>
    <datafield tag="801" ind1=" " ind2="0"><subfield code="a">JP</subfield><subfield code="b">TRC</subfield><subfield code="c">20240401</subfield></datafield>
    <datafield tag="810" ind1=" " ind2=" "><subfield code="a">五重塔</subfield></datafield>
  </record>
  <record format="UNIMARC" type="Authority">
    <leader>00000nx   2200000   450 </leader>
    <controlfield tag="001">119900000360000</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="200" ind1=" " ind2="1"><subfield code="a">泉</subfield><subfield code="b">鏡花</subfield></datafield>
    <datafield tag="200" ind1=" " ind2="1"><subfield code="7">dc</subfield><subfield code="a">イズミ</subfield><subfield code="b">キョウカ</subfield></datafield>
    <datafield tag="200" ind1=" " ind2="1"><subfield code="7">ba</subfield><subfield code="a">Izumi</subfield><subfield code="b">Kyoka</subfield></datafield>
    <datafield tag="301" ind1=" " ind2=" "><subfield code="a">1873-1939</subfield></datafield>
    <datafield tag="400" ind1=" " ind2="1"><subfield code="6">a01</subfield><subfield code="a">泉</subfield><subfield code="b">鏡太郎</subfield></datafield>
    <datafield tag="400" ind1=" " ind2="1"><subfield code="6">a01</subfield><subfield code="7">dc</subfield><subfield code="a">イズミ</subfield><subfield code="b">キョウタロウ</subfield></datafield>
    <datafield tag="801" ind1=" " ind2="0"><subfield code="a">JP</subfield><subfield code="b">TRC</subfield><subfield code="c">20240401</subfield></datafield>
    <datafield tag="810" ind1=" " ind2=" "><subfield code="a">高野聖</subfield></datafield>
  </record>
  <record format="UNIMARC" type="Authority">
    <leader>00000nx   2200000   450 </leader>
    <controlfield tag="001">119900000390000</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="200" ind1=" " ind2="1"><subfield code="a">正岡</subfield><subfield code="b">子規</subfield></datafield>
    <datafield tag="200" ind1=" " ind2="1"><subfield code="7">dc</subfield><subfield code="a">マサオカ</subfield><subfield code="b">シキ</subfield></datafield>
    <datafield tag="200" ind1=" " ind2="1"><subfield code="7">ba</subfield><subfield code="a">Masaoka</subfield><subfield code="b">Siki</subfield></datafield>
    <datafield tag="301" ind1=" " ind2=" "><subfield code="a">1867-1902</subfield></datafield>
    <datafield tag="400" ind1=" " ind2="1"><subfield code="6">a01</subfield><subfield code="a">正岡</subfield><subfield code="b">常規</subfield></datafield>
    <datafield tag="400" ind1=" " ind2="1"><subfield code="6">a01</subfield><subfield code="7">dc</subfield><subfield code="a">マサオカ</subfield><subfield code="b">ツネノリ</subfield></datafield>
    <datafield tag="801" ind1=" " ind2="0"><subfield code="a">JP</subfield><subfield code="b">TRC</subfield><subfield code="c">20240401</subfield></datafield>
    <datafield tag="810" ind1=" " ind2=" "><subfield code="a">病牀六尺</subfield></datafield>
  </record>
  <record format="UNIMARC" type="Authority">
    <leader>00000nx   2200000   450 </leader>
    <controlfield tag="001">119900000450000</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="200" ind1=" " ind2="1"><subfield code="a">与謝野</subfield><subfield code="b">晶子</subfield></datafield>
    <datafield tag="200" ind1=" " ind2="1"><subfield code="7">dc</subfield><subfield code="a">ヨサノ</subfield><subfield code="b">アキコ</subfield></datafield>
    <datafield tag="200" ind1=" " ind2="1"><subfield code="7">ba</subfield><subfield code="a">Yosano</subfield><subfield code="b">Akiko</subfield></datafield>
    <datafield tag="301" ind1=" " ind2=" "><subfield code="a">1878-1942</subfield></datafield>
    <datafield tag="400" ind1=" " ind2="1"><subfield code="6">a01</subfield><subfield code="a">鳳</subfield><subfield code="b">晶子</subfield></datafield>
    <datafield tag="400" ind1=" " ind2="1"><subfield code="6">a01</subfield><subfield code="7">dc</subfield><subfield code="a">ホウ</subfield><subfield code="b">アキコ</subfield></datafield>
    <datafield tag="801" ind1=" " ind2="0"><subfield code="a">JP</subfield><subfield code="b">TRC</subfield><subfield code="c">20240401</subfield></datafield>
    <datafield tag="810" ind1=" " ind2=" "><subfield code="a">みだれ髪</subfield></datafield>
  </record>
  <record format="UNIMARC" type="Authority">
    <leader>00000nx   2200000   450 </leader>
    <controlfield tag="001">119900000450001</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="200" ind1=" " ind2="1"><subfield code="a">與謝野</subfield><subfield code="b">晶子</subfield></datafield>
    <datafield tag="200" ind1=" " ind2="1"><subfield code="7">dc</subfield><subfield code="a">ヨサノ</subfield><subfield code="b">アキコ</subfield></datafield>
  </record>
  <record format="UNIMARC" type="Authority">
    <leader>00000nx   2200000   450 </leader>
    <controlfield tag="001">119900000480000</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="200" ind1=" " ind2="1"><subfield code="a">斎藤</subfield><subfield code="b">茂吉</subfield></datafield>
    <datafield tag="200" ind1=" " ind2="1"><subfield code="7">dc</subfield><subfield code="a">サイトウ</subfield><subfield code="b">モキチ</subfield></datafield>
    <datafield tag="200" ind1=" " ind2="1"><subfield code="7">ba</subfield><subfield code="a">Saito</subfield><subfield code="b">Mokiti</subfield></datafield>
    <datafield tag="301" ind1=" " ind2=" "><subfield code="a">1882-1953</subfield></datafield>
    <datafield tag="801" ind1=" " ind2="0"><subfield code="a">JP</subfield><subfield code="b">TRC</subfield><subfield code="c">20240401</subfield></datafield>
    <datafield tag="810" ind1=" " ind2=" "><subfield code="a">赤光</subfield></datafield>
  </record>
  <record format="UNIMARC" type="Authority">
    <leader>00000nx   2200000   450 </leader>
    <controlfield tag="001">119900000480001</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="200" ind1=" " ind2="1"><subfield code="a">齋藤</subfield><subfield code="b">茂吉</subfield></datafield>
    <datafield tag="200" ind1=" " ind2="1"><subfield code="7">dc</subfield><subfield code="a">サイトウ</subfield><subfield code="b">モキチ</subfield></datafield>
  </record>
  <record format="UNIMARC" type="Authority">
    <leader>00000nx   2200000   450 </leader>
    <controlfield tag="001">119900000510000</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="200" ind1=" " ind2="1"><subfield code="a">国木田</subfield><subfield code="b">独歩</subfield></datafield>
    <datafield tag="200" ind1=" " ind2="1"><subfield code="7">dc</subfield><subfield code="a">クニキダ</subfield><subfield code="b">ドッポ</subfield></datafield>
    <datafield tag="200" ind1=" " ind2="1"><subfield code="7">ba</subfield><subfield code="a">Kunikida</subfield><subfield code="b">Doppo</subfield></datafield>
    <datafield tag="301" ind1=" " ind2=" "><subfield code="a">1871-1908</subfield></datafield>
    <datafield tag="801" ind1=" " ind2="0"><subfield code="a">JP</subfield><subfield code="b">TRC</subfield><subfield code="c">20240401</subfield></datafield>
    <datafield tag="810" ind1=" " ind2=" "><subfield code="a">武蔵野</subfield></datafield>
  </record>
  <record format="UNIMARC" type="Authority">
    <leader>00000nx   2200000   450 </leader>
    <controlfield tag="001">119900000510001</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="200" ind1=" " ind2="1"><subfield code="a">國木田</subfield><subfield code="b">独歩</subfield></datafield>
    <datafield tag="200" ind1=" " ind2="1"><subfield code="7">dc</subfield><subfield code="a">クニキダ</subfield><subfield code="b">ドッポ</subfield></datafield>
  </record>
  <record format="UNIMARC" type="Authority">
    <leader>00000nx   2200000   450 </leader>
    <controlfield tag="001">119900000540000</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="200" ind1=" " ind2="1"><subfield code="a">柳田</subfield><subfield code="b">国男</subfield></datafield>
    <datafield tag="200" ind1=" " ind2="1"><subfield code="7">dc</subfield><subfield code="a">ヤナギタ</subfield><subfield code="b">クニオ</subfield></datafield>
    <datafield tag="200" ind1=" " ind2="1"><subfield code="7">ba</subfield><subfield code="a">Yanagita</subfield><subfield code="b">Kunio</subfield></datafield>
    <datafield tag="301" ind1=" " ind2=" "><subfield code="a">1875-1962</subfield></datafield>
    <datafield tag="400" ind1=" " ind2="1"><subfield code="6">a01</subfield><subfield code="a">松岡</subfield><subfield code="b">國男</subfield></datafield>
    <datafield tag="400" ind1=" " ind2="1"><subfield code="6">a01</subfield><subfield code="7">dc</subfield><subfield code="a">マツオカ</subfield><subfield code="b">クニオ</subfield></datafield>
    <datafield tag="801" ind1=" " ind2="0"><subfield code="a">JP</subfield><subfield code="b">TRC</subfield><subfield code="c">20240401</subfield></datafield>
    <datafield tag="810" ind1=" " ind2=" "><subfield code="a">遠野物語</subfield></datafield>
  </record>
  <record format="UNIMARC" type="Authority">
    <leader>00000nx   2200000   450 </leader>
    <controlfield tag="001">119900000540001</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="200" ind1=" " ind2="1"><subfield code="a">柳田</subfield><subfield code="b">國男</subfield></datafield>
    <datafield tag="200" ind1=" " ind2="1"><subfield code="7">dc</subfield><subfield code="a">ヤナギタ</subfield><subfield code="b">クニオ</subfield></datafield>
  </record>
  <record format="UNIMARC" type="Authority">
    <leader>00000nx   2200000   450 </leader>
    <controlfield tag="001">119900000570000</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="200" ind1=" " ind2="1"><subfield code="a">福沢</subfield><subfield code="b">諭吉</subfield></datafield>
    <datafield tag="200" ind1=" " ind2="1"><subfield code="7">dc</subfield><subfield code="a">フクザワ</subfield><subfield code="b">ユキチ</subfield></datafield>
    <datafield tag="200" ind1=" " ind2="1"><subfield code="7">ba</subfield><subfield code="a">Hukuzawa</subfield><subfield code="b">Yukiti</subfield></datafield>
    <datafield tag="301" ind1=" " ind2=" "><subfield code="a">1835-1901</subfield></datafield>
    <datafield tag="801" ind1=" " ind2="0"><subfield code="a">JP</subfield><subfield code="b">TRC</subfield><subfield code="c">20240401</subfield></datafield>
    <datafield tag="810" ind1=" " ind2=" "><subfield code="a">学問のすゝめ</subfield></datafield>
  </record>
  <record format="UNIMARC" type="Authority">
    <leader>00000nx   2200000   450 </leader>
    <controlfield tag="001">119900000570001</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="200" ind1=" " ind2="1"><subfield code="a">福澤</subfield><subfield code="b">諭吉</subfield></datafield>
    <datafield tag="200" ind1=" " ind2="1"><subfield code="7">dc</subfield><subfield code="a">フクザワ</subfield><subfield code="b">ユキチ</subfield></datafield>
  </record>
  <record format="UNIMARC" type="Authority">
    <leader>00000nx   2200000   450 </leader>
    <controlfield tag="001">119900000600000</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="200" ind1=" " ind2="1"><subfield code="a">渋沢</subfield><subfield code="b">栄一</subfield></datafield>
    <datafield tag="200" ind1=" " ind2="1"><subfield code="7">dc</subfield><subfield code="a">シブサワ</subfield><subfield code="b">エイイチ</subfield></datafield>
    <datafield tag="200" ind1=" " ind2="1"><subfield code="7">ba</subfield><subfield code="a">Sibusawa</subfield><subfield code="b">Eiiti</subfield></datafield>
    <datafield tag="301" ind1=" " ind2=" "><subfield code="a">1840-1931</subfield></datafield>
    <datafield tag="801" ind1=" " ind2="0"><subfield code="a">JP</subfield><subfield code="b">TRC</subfield><subfield code="c">20240401</subfield></datafield>
    <datafield tag="810" ind1=" " ind2=" "><subfield code="a">論語と算盤</subfield></datafield>
  </record>
  <record format="UNIMARC" type="Authority">
    <leader>00000nx   2200000   450 </leader>
    <controlfield tag="001">119900000600001</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="200" ind1=" " ind2="1"><subfield code="a">澁澤</subfield><subfield code="b">榮一</subfield></datafield>
    <datafield tag="200" ind1=" " ind2="1"><subfield code="7">dc</subfield><subfield code="a">シブサワ</subfield><subfield code="b">エイイチ</subfield></datafield>
  </record>
  <record format="UNIMARC" type="Authority">
    <leader>00000nx   2200000   450 </leader>
    <controlfield tag="001">119900000630000</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="200" ind1=" " ind2="1"><subfield code="a">渋沢</subfield><subfield code="b">竜彦</subfield></datafield>
    <datafield tag="200" ind1=" " ind2="1"><subfield code="7">dc</subfield><subfield code="a">シブサワ</subfield><subfield code="b">タツヒコ</subfield></datafield>
    <datafield tag="200" ind1=" " ind2="1"><subfield code="7">ba</subfield><subfield code="a">Sibusawa</subfield><subfield code="b">Tatuhiko</subfield></datafield>
    <datafield tag="301" ind1=" " ind2=" "><subfield code="a">1928-1987</subfield></datafield>
    <datafield tag="801" ind1=" " ind2="0"><subfield code="a">JP</subfield><subfield code="b">TRC</subfield><subfield code="c">20240401</subfield></datafield>
    <datafield tag="810" ind1=" " ind2=" "><subfield code="a">高丘親王航海記</subfield></datafield>
  </record>
  <record format="UNIMARC" type="Authority">
    <leader>00000nx   2200000   450 </leader>
    <controlfield tag="001">119900000630001</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="200" ind1=" " ind2="1"><subfield code="a">澁澤</subfield><subfield code="b">龍彦</subfield></datafield>
    <datafield tag="200" ind1=" " ind2="1"><subfield code="7">dc</subfield><subfield code="a">シブサワ</subfield><subfield code="b">タツヒコ</subfield></datafield>
  </record>
  <record format="UNIMARC" type="Authority">
    <leader>00000nx   2200000   450 </leader>
    <controlfield tag="001">119900000660000</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="200" ind1=" " ind2="1"><subfield code="a">内田</subfield><subfield code="b">百間</subfield></datafield>
    <datafield tag="200" ind1=" " ind2="1"><subfield code="7">dc</subfield><subfield code="a">ウチダ</subfield><subfield code="b">ヒャッケン</subfield></datafield>
    <datafield tag="200" ind1=" " ind2="1"><subfield code="7">ba</subfield><subfield code="a">Utida</subfield><subfield code="b">Hyakken</subfield></datafield>
    <datafield tag="301" ind1=" " ind2=" "><subfield code="a">1889-1971</subfield></datafield>
    <datafield tag="801" ind1=" " ind2="0"><subfield code="a">JP</subfield><subfield code="b">TRC</subfield><subfield code="c">20240401</subfield></datafield>
    <datafield tag="810" ind1=" " ind2=" "><subfield code="a">阿房列車</subfield></datafield>
  </record>
  <record format="UNIMARC" type="Authority">
    <leader>00000nx   2200000   450 </leader>
    <controlfield tag="001">119900000660001</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="200" ind1=" " ind2="1"><subfield code="a">内田</subfield><subfield code="b">百閒</subfield></datafield>
    <datafield tag="200" ind1=" " ind2="1"><subfield code="7">dc</subfield><subfield code="a">ウチダ</subfield><subfield code="b">ヒャッケン</subfield></datafield>
  </record>
  <record format="UNIMARC" type="Authority">
    <leader>00000nx   2200000   450 </leader>
    <controlfield tag="001">119900000720000</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="200" ind1=" " ind2="1"><subfield code="a">江戸川</subfield><subfield code="b">乱歩</subfield></datafield>
    <datafield tag="200" ind1=" " ind2="1"><subfield code="7">dc</subfield><subfield code="a">エドガワ</subfield><subfield code="b">ランポ</subfield></datafield>
    <datafield tag="200" ind1=" " ind2="1"><subfield code="7">ba</subfield><subfield code="a">Edogawa</subfield><subfield code="b">Ranpo</subfield></datafield>
    <datafield tag="301" ind1=" " ind2=" "><subfield code="a">1894-1965</subfield></datafield>
    <datafield tag="400" ind1=" " ind2="1"><subfield code="6">a01</subfield><subfield code="a">平井</subfield><subfield code="b">太郎</subfield></datafield>
    <datafield tag="400" ind1=" " ind2="1"><subfield code="6">a01</subfield><subfield code="7">dc</subfield><subfield code="a">ヒライ</subfield><subfield code="b">タロウ</subfield></datafield>
    <datafield tag="801" ind1=" " ind2="0"><subfield code="a">JP</subfield><subfield code="b">TRC</subfield><subfield code="c">20240401</subfield></datafield>
    <datafield tag="810" ind1=" " ind2=" "><subfield code="a">怪人二十面相</subfield></datafield>
  </record>
  <record format="UNIMARC" type="Authority">
    <leader>00000nx   2200000   450 </leader>
    <controlfield tag="001">119900000720001</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="200" ind1=" " ind2="1"><subfield code="a">江戸川</subfield><subfield code="b">亂歩</subfield></datafield>
    <datafield tag="200" ind1=" " ind2="1"><subfield code="7">dc</subfield><subfield code="a">エドガワ</subfield><subfield code="b">ランポ</subfield></datafield>
  </record>
  <record format="UNIMARC" type="Authority">
    <leader>00000nx   2200000   450 </leader>
    <controlfield tag="001">119900000780000</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="200" ind1=" " ind2="1"><subfield code="a">横光</subfield><subfield code="b">利一</subfield></datafield>
    <datafield tag="200" ind1=" " ind2="1"><subfield code="7">dc</subfield><subfield code="a">ヨコミツ</subfield><subfield code="b">リイチ</subfield></datafield>
    <datafield tag="200" ind1=" " ind2="1"><subfield code="7">ba</subfield><subfield code="a">Yokomitu</subfield><subfield code="b">Riiti</subfield></datafield>
    <datafield tag="301" ind1=" " ind2=" "><subfield code="a">1898-1947</subfield></datafield>
    <datafield tag="801" ind1=" " ind2="0"><subfield code="a">JP</subfield><subfield code="b">TRC</subfield><subfield code="c">20240401</subfield></datafield>
    <datafield tag="810" ind1=" " ind2=" "><subfield code="a">機械</subfield></datafield>
  </record>
  <record format="UNIMARC" type="Authority">
    <leader>00000nx   2200000   450 </leader>
    <controlfield tag="001">119900000810000</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="200" ind1=" " ind2="1"><subfield code="a">中島</subfield><subfield code="b">敦</subfield></datafield>
    <datafield tag="200" ind1=" " ind2="1"><subfield code="7">dc</subfield><subfield code="a">ナカジマ</subfield><subfield code="b">アツシ</subfield></datafield>
    <datafield tag="200" ind1=" " ind2="1"><subfield code="7">ba</subfield><subfield code="a">Nakazima</subfield><subfield code="b">Atusi</subfield></datafield>
    <datafield tag="301" ind1=" " ind2=" "><subfield code="a">1909-1942</subfield></datafield>
    <datafield tag="801" ind1=" " ind2="0"><subfield code="a">JP</subfield><subfield code="b">TRC</subfield><subfield code="c">20240401</subfield></datafield>
    <datafield tag="810" ind1=" " ind2=" "><subfield code="a">山月記</subfield></datafield>
  </record>
  <record format="UNIMARC" type="Authority">
    <leader>00000nx   2200000   450 </leader>
    <controlfield tag="001">119900000930000</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="200" ind1=" " ind2="1"><subfield code="a">寺田</subfield><subfield code="b">寅彦</subfield></datafield>
    <datafield tag="200" ind1=" " ind2="1"><subfield code="7">dc</subfield><subfield code="a">テラダ</subfield><subfield code="b">トラヒコ</subfield></datafield>
    <datafield tag="200" ind1=" " ind2="1"><subfield code="7">ba</subfield><subfield code="a">Terada</subfield><subfield code="b">Torahiko</subfield></datafield>
    <datafield tag="301" ind1=" " ind2=" "><subfield code="a">1878-1935</subfield></datafield>
    <datafield tag="801" ind1=" " ind2="0"><subfield code="a">JP</subfield><subfield code="b">TRC</subfield><subfield code="c">20240401</subfield></datafield>
    <datafield tag="810" ind1=" " ind2=" "><subfield code="a">柿の種</subfield></datafield>
  </record>
  <record format="UNIMARC" type="Authority">
    <leader>00000nx   2200000   450 </leader>
    <controlfield tag="001">119900000990000</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="200" ind1=" " ind2="1"><subfield code="a">栗本</subfield><subfield code="b">薫</subfield></datafield>
    <datafield tag="200" ind1=" " ind2="1"><subfield code="7">dc</subfield><subfield code="a">クリモト</subfield><subfield code="b">カオル</subfield></datafield>
    <datafield tag="200" ind1=" " ind2="1"><subfield code="7">ba</subfield><subfield code="a">Kurimoto</subfield><subfield code="b">Kaoru</subfield></datafield>
    <datafield tag="301" ind1=" " ind2=" "><subfield code="a">1953-2009</subfield></datafield>
    <datafield tag="500" ind1=" " ind2="1"><subfield code="6">a01</subfield><subfield code="3">119900001020000</subfield><subfield code="a">中島</subfield><subfield code="b">梓</subfield></datafield>
    <datafield tag="500" ind1=" " ind2="1"><subfield code="6">a01</subfield><subfield code="7">dc</subfield><subfield code="a">ナカジマ</subfield><subfield code="b">アズサ</subfield></datafield>
    <datafield tag="801" ind1=" " ind2="0"><subfield code="a">JP</subfield><subfield code="b">TRC</subfield><subfield code="c">20240401</subfield></datafield>
    <datafield tag="810" ind1=" " ind2=" "><subfield code="a">グイン・サーガ</subfield></datafield>
  </record>
  <record format="UNIMARC" type="Authority">
    <leader>00000nx   2200000   450 </leader>
    <controlfield tag="001">119900001020000</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="200" ind1=" " ind2="1"><subfield code="a">中島</subfield><subfield code="b">梓</subfield></datafield>
    <datafield tag="200" ind1=" " ind2="1"><subfield code="7">dc</subfield><subfield code="a">ナカジマ</subfield><subfield code="b">アズサ</subfield></datafield>
    <datafield tag="200" ind1=" " ind2="1"><subfield code="7">ba</subfield><subfield code="a">Nakazima</subfield><subfield code="b">Azusa</subfield></datafield>
    <datafield tag="301" ind1=" " ind2=" "><subfield code="a">1953-2009</subfield></datafield>
    <datafield tag="500" ind1=" " ind2="1"><subfield code="6">a01</subfield><subfield code="3">119900000990000</subfield><subfield code="a">栗本</subfield><subfield code="b">薫</subfield></datafield>
    <datafield tag="500" ind1=" " ind2="1"><subfield code="6">a01</subfield><subfield code="7">dc</subfield><subfield code="a">クリモト</subfield><subfield code="b">カオル</subfield></datafield>
    <datafield tag="801" ind1=" " ind2="0"><subfield code="a">JP</subfield><subfield code="b">TRC</subfield><subfield code="c">20240401</subfield></datafield>
    <datafield tag="810" ind1=" " ind2=" "><subfield code="a">文学の輪郭</subfield></datafield>
  </record>
  <record format="UNIMARC" type="Authority">
    <leader>00000nx   2200000   450 </leader>
    <controlfield tag="001">119900001050000</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="200" ind1=" " ind2="1"><subfield code="a">色川</subfield><subfield code="b">武大</subfield></datafield>
    <datafield tag="200" ind1=" " ind2="1"><subfield code="7">dc</subfield><subfield code="a">イロカワ</subfield><subfield code="b">タケヒロ</subfield></datafield>
    <datafield tag="200" ind1=" " ind2="1"><subfield code="7">ba</subfield><subfield code="a">Irokawa</subfield><subfield code="b">Takehiro</subfield></datafield>
    <datafield tag="301" ind1=" " ind2=" "><subfield code="a">1929-1989</subfield></datafield>
    <datafield tag="500" ind1=" " ind2="1"><subfield code="6">a01</subfield><subfield code="3">119900001080000</subfield><subfield code="5">e</subfield><subfield code="a">阿佐田</subfield><subfield code="b">哲也</subfield></datafield>
    <datafield tag="500" ind1=" " ind2="1"><subfield code="6">a01</subfield><subfield code="7">dc</subfield><subfield code="a">アサダ</subfield><subfield code="b">テツヤ</subfield></datafield>
    <datafield tag="801" ind1=" " ind2="0"><subfield code="a">JP</subfield><subfield code="b">TRC</subfield><subfield code="c">20240401</subfield></datafield>
    <datafield tag="810" ind1=" " ind2=" "><subfield code="a">狂人日記</subfield></datafield>
  </record>
  <record format="UNIMARC" type="Authority">
    <leader>00000nx   2200000   450 </leader>
    <controlfield tag="001">119900001080000</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="200" ind1=" " ind2="1"><subfield code="a">阿佐田</subfield><subfield code="b">哲也</subfield></datafield>
    <datafield tag="200" ind1=" " ind2="1"><subfield code="7">dc</subfield><subfield code="a">アサダ</subfield><subfield code="b">テツヤ</subfield></datafield>
    <datafield tag="200" ind1=" " ind2="1"><subfield code="7">ba</subfield><subfield code="a">Asada</subfield><subfield code="b">Tetuya</subfield></datafield>
    <datafield tag="301" ind1=" " ind2=" "><subfield code="a">1929-1989</subfield></datafield>
    <datafield tag="500" ind1=" " ind2="1"><subfield code="6">a01</subfield><subfield code="3">119900001050000</subfield><subfield code="5">f</subfield><subfield code="a">色川</subfield><subfield code="b">武大</subfield></datafield>
    <datafield tag="500" ind1=" " ind2="1"><subfield code="6">a01</subfield><subfield code="7">dc</subfield><subfield code="a">イロカワ</subfield><subfield code="b">タケヒロ</subfield></datafield>
    <datafield tag="801" ind1=" " ind2="0"><subfield code="a">JP</subfield><subfield code="b">TRC</subfield><subfield code="c">20240401</subfield></datafield>
    <datafield tag="810" ind1=" " ind2=" "><subfield code="a">麻雀放浪記</subfield></datafield>
  </record>
  <record format="UNIMARC" type="Authority">
    <leader>00000nx   2200000   450 </leader>
    <controlfield tag="001">119900001110000</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="200" ind1=" " ind2="1"><subfield code="a">吉田</subfield><subfield code="b">茂</subfield></datafield>
    <datafield tag="200" ind1=" " ind2="1"><subfield code="7">dc</subfield><subfield code="a">ヨシダ</subfield><subfield code="b">シゲル</subfield></datafield>
    <datafield tag="200" ind1=" " ind2="1"><subfield code="7">ba</subfield><subfield code="a">Yosida</subfield><subfield code="b">Sigeru</subfield></datafield>
    <datafield tag="301" ind1=" " ind2=" "><subfield code="a">1878-1967</subfield></datafield>
    <datafield tag="801" ind1=" " ind2="0"><subfield code="a">JP</subfield><subfield code="b">TRC</subfield><subfield code="c">20240401</subfield></datafield>
    <datafield tag="810" ind1=" " ind2=" "><subfield code="a">回想十年</subfield></datafield>
  </record>
  <record format="UNIMARC" type="Authority">
    <leader>00000nx   2200000   450 </leader>
    <controlfield tag="001">119900001140000</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="200" ind1=" " ind2="1"><subfield code="a">吉田</subfield><subfield code="b">茂</subfield><subfield code="f">1885-1954</subfield></datafield>
    <datafield tag="200" ind1=" " ind2="1"><subfield code="7">dc</subfield><subfield code="a">ヨシダ</subfield><subfield code="b">シゲル</subfield></datafield>
    <datafield tag="200" ind1=" " ind2="1"><subfield code="7">ba</subfield><subfield code="a">Yosida</subfield><subfield code="b">Sigeru</subfield></datafield>
    <datafield tag="301" ind1=" " ind2=" "><subfield code="a">1885-1954</subfield></datafield>
    <datafield tag="801" ind1=" " ind2="0"><subfield code="a">JP</subfield><subfield code="b">TRC</subfield><subfield code="c">20240401</subfield></datafield>
  </record>
  <record format="UNIMARC" type="Authority">
    <leader>00000nx   2200000   450 </leader>
    <controlfield tag="001">119900001170000</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="200" ind1=" " ind2="1"><subfield code="a">小林</subfield><subfield code="b">秀雄</subfield></datafield>
    <datafield tag="200" ind1=" " ind2="1"><subfield code="7">dc</subfield><subfield code="a">コバヤシ</subfield><subfield code="b">ヒデオ</subfield></datafield>
    <datafield tag="200" ind1=" " ind2="1"><subfield code="7">ba</subfield><subfield code="a">Kobayasi</subfield><subfield code="b">Hideo</subfield></datafield>
    <datafield tag="301" ind1=" " ind2=" "><subfield code="a">1902-1983</subfield></datafield>
    <datafield tag="801" ind1=" " ind2="0"><subfield code="a">JP</subfield><subfield code="b">TRC</subfield><subfield code="c">20240401</subfield></datafield>
    <datafield tag="810" ind1=" " ind2=" "><subfield code="a">無常といふ事</subfield></datafield>
  </record>
  <record format="UNIMARC" type="Authority">
    <leader>00000nx   2200000   450 </leader>
    <controlfield tag="001">119900001200000</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="200" ind1=" " ind2="1"><subfield code="a">小林</subfield><subfield code="b">秀雄</subfield><subfield code="f">1931-2017</subfield></datafield>
    <datafield tag="200" ind1=" " ind2="1"><subfield code="7">dc</subfield><subfield code="a">コバヤシ</subfield><subfield code="b">ヒデオ</subfield></datafield>
    <datafield tag="200" ind1=" " ind2="1"><subfield code="7">ba</subfield><subfield code="a">Kobayasi</subfield><subfield code="b">Hideo</subfield></datafield>
    <datafield tag="301" ind1=" " ind2=" "><subfield code="a">1931-2017</subfield></datafield>
    <datafield tag="801" ind1=" " ind2="0"><subfield code="a">JP</subfield><subfield code="b">TRC</subfield><subfield code="c">20240401</subfield></datafield>
    <datafield tag="810" ind1=" " ind2=" "><subfield code="a">落葉松</subfield></datafield>
  </record>
  <record format="UNIMARC" type="Authority">
    <leader>00000nx   2200000   450 </leader>
    <controlfield tag="001">119900001260000</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="200" ind1=" " ind2="1"><subfield code="a">林家</subfield><subfield code="b">正蔵</subfield><subfield code="d">8代目</subfield></datafield>
    <datafield tag="200" ind1=" " ind2="1"><subfield code="7">dc</subfield><subfield code="a">ハヤシヤ</subfield><subfield code="b">ショウゾウ</subfield></datafield>
    <datafield tag="200" ind1=" " ind2="1"><subfield code="7">ba</subfield><subfield code="a">Hayasiya</subfield><subfield code="b">Syozo</subfield></datafield>
    <datafield tag="301" ind1=" " ind2=" "><subfield code="a">1895-1982</subfield></datafield>
    <datafield tag="400" ind1=" " ind2="1"><subfield code="6">a01</subfield><subfield code="a">林家</subfield><subfield code="b">彦六</subfield></datafield>
    <datafield tag="400" ind1=" " ind2="1"><subfield code="6">a01</subfield><subfield code="7">dc</subfield><subfield code="a">ハヤシヤ</subfield><subfield code="b">ヒコロク</subfield></datafield>
    <datafield tag="801" ind1=" " ind2="0"><subfield code="a">JP</subfield><subfield code="b">TRC</subfield><subfield code="c">20240401</subfield></datafield>
    <datafield tag="810" ind1=" " ind2=" "><subfield code="a">正蔵一代</subfield></datafield>
  </record>
  <record format="UNIMARC" type="Authority">
    <leader>00000nx   2200000   450 </leader>
    <controlfield tag="001">119900001320000</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="200" ind1=" " ind2="1"><subfield code="a">市川</subfield><subfield code="b">団十郎</subfield><subfield code="d">9代目</subfield></datafield>
    <datafield tag="200" ind1=" " ind2="1"><subfield code="7">dc</subfield><subfield code="a">イチカワ</subfield><subfield code="b">ダンジュウロウ</subfield></datafield>
    <datafield tag="200" ind1=" " ind2="1"><subfield code="7">ba</subfield><subfield code="a">Itikawa</subfield><subfield code="b">Danzyuro</subfield></datafield>
    <datafield tag="301" ind1=" " ind2=" "><subfield code="a">1838-1903</subfield></datafield>
    <datafield tag="801" ind1=" " ind2="0"><subfield code="a">JP</subfield><subfield code="b">TRC</subfield><subfield code="c">20240401</subfield></datafield>
  </record>
  <record format="UNIMARC" type="Authority">
    <leader>00000nx   2200000   450 </leader>
    <controlfield tag="001">119900001320001</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="200" ind1=" " ind2="1"><subfield code="a">市川</subfield><subfield code="b">團十郎</subfield></datafield>
    <datafield tag="200" ind1=" " ind2="1"><subfield code="7">dc</subfield><subfield code="a">イチカワ</subfield><subfield code="b">ダンジュウロウ</subfield></datafield>
  </record>
  <record format="UNIMARC" type="Authority">
    <leader>00000nx   2200000   450 </leader>
    <controlfield tag="001">119900001350000</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="200" ind1=" " ind2="1"><subfield code="a">古今亭</subfield><subfield code="b">志ん生</subfield><subfield code="d">5代目</subfield></datafield>
    <datafield tag="200" ind1=" " ind2="1"><subfield code="7">dc</subfield><subfield code="a">ココンテイ</subfield><subfield code="b">シンショウ</subfield></datafield>
    <datafield tag="200" ind1=" " ind2="1"><subfield code="7">ba</subfield><subfield code="a">Kokontei</subfield><subfield code="b">Sinsyo</subfield></datafield>
    <datafield tag="301" ind1=" " ind2=" "><subfield code="a">1890-1973</subfield></datafield>
    <datafield tag="801" ind1=" " ind2="0"><subfield code="a">JP</subfield><subfield code="b">TRC</subfield><subfield code="c">20240401</subfield></datafield>
    <datafield tag="810" ind1=" " ind2=" "><subfield code="a">なめくじ艦隊</subfield></datafield>
  </record>
  <record format="UNIMARC" type="Authority">
    <leader>00000nx   2200000   450 </leader>
    <controlfield tag="001">119900001380000</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="200" ind1=" " ind2="0"><subfield code="a">紫式部</subfield></datafield>
    <datafield tag="200" ind1=" " ind2="0"><subfield code="7">dc</subfield><subfield code="a">ムラサキ シキブ</subfield></datafield>
    <datafield tag="200" ind1=" " ind2="0"><subfield code="7">ba</subfield><subfield code="a">Murasaki sikibu</subfield></datafield>
    <datafield tag="801" ind1=" " ind2="0"><subfield code="a">JP</subfield><subfield code="b">TRC</subfield><subfield code="c">20240401</subfield></datafield>
    <datafield tag="810" ind1=" " ind2=" "><subfield code="a">源氏物語</subfield></datafield>
  </record>
  <record format="UNIMARC" type="Authority">
    <leader>00000nx   2200000   450 </leader>
    <controlfield tag="001">119900001410000</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="200" ind1=" " ind2="0"><subfield code="a">清少納言</subfield></datafield>
    <datafield tag="200" ind1=" " ind2="0"><subfield code="7">dc</subfield><subfield code="a">セイ ショウナゴン</subfield></datafield>
    <datafield tag="200" ind1=" " ind2="0"><subfield code="7">ba</subfield><subfield code="a">Sei syonagon</subfield></datafield>
    <datafield tag="801" ind1=" " ind2="0"><subfield code="a">JP</subfield><subfield code="b">TRC</subfield><subfield code="c">20240401</subfield></datafield>
    <datafield tag="810" ind1=" " ind2=" "><subfield code="a">枕草子</subfield></datafield>
  </record>
  <record format="UNIMARC" type="Authority">
    <leader>00000nx   2200000   450 </leader>
    <controlfield tag="001">119900001470000</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="200" ind1=" " ind2="0"><subfield code="a">親鸞</subfield></datafield>
    <datafield tag="200" ind1=" " ind2="0"><subfield code="7">dc</subfield><subfield code="a">シンラン</subfield></datafield>
    <datafield tag="200" ind1=" " ind2="0"><subfield code="7">ba</subfield><subfield code="a">Sinran</subfield></datafield>
    <datafield tag="301" ind1=" " ind2=" "><subfield code="a">1173-1263</subfield></datafield>
    <datafield tag="801" ind1=" " ind2="0"><subfield code="a">JP</subfield><subfield code="b">TRC</subfield><subfield code="c">20240401</subfield></datafield>
    <datafield tag="810" ind1=" " ind2=" "><subfield code="a">教行信証</subfield></datafield>
  </record>
  <record format="UNIMARC" type="Authority">
    <leader>00000nx   2200000   450 </leader>
    <controlfield tag="001">119900001500000</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="200" ind1=" " ind2="1"><subfield code="a">松尾</subfield><subfield code="b">芭蕉</subfield></datafield>
    <datafield tag="200" ind1=" " ind2="1"><subfield code="7">dc</subfield><subfield code="a">マツオ</subfield><subfield code="b">バショウ</subfield></datafield>
    <datafield tag="200" ind1=" " ind2="1"><subfield code="7">ba</subfield><subfield code="a">Matuo</subfield><subfield code="b">Basyo</subfield></datafield>
    <datafield tag="301" ind1=" " ind2=" "><subfield code="a">1644-1694</subfield></datafield>
    <datafield tag="400" ind1=" " ind2="1"><subfield code="6">a01</subfield><subfield code="a">松尾</subfield><subfield code="b">桃青</subfield></datafield>
    <datafield tag="400" ind1=" " ind2="1"><subfield code="6">a01</subfield><subfield code="7">dc</subfield><subfield code="a">マツオ</subfield><subfield code="b">トウセイ</subfield></datafield>
    <datafield tag="801" ind1=" " ind2="0"><subfield code="a">JP</subfield><subfield code="b">TRC</subfield><subfield code="c">20240401</subfield></datafield>
    <datafield tag="810" ind1=" " ind2=" "><subfield code="a">おくのほそ道</subfield></datafield>
  </record>
  <record format="UNIMARC" type="Authority">
    <leader>00000nx   2200000   450 </leader>
    <controlfield tag="001">119900001500001</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="200" ind1=" " ind2="0"><subfield code="a">芭蕉</subfield></datafield>
    <datafield tag="200" ind1=" " ind2="0"><subfield code="7">dc</subfield><subfield code="a">バショウ</subfield></datafield>
  </record>
  <record format="UNIMARC" type="Authority">
    <leader>00000nx   2200000   450 </leader>
    <controlfield tag="001">119900001620000</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="200" ind1=" " ind2="1"><subfield code="a">葛飾</subfield><subfield code="b">北斎</subfield></datafield>
    <datafield tag="200" ind1=" " ind2="1"><subfield code="7">dc</subfield><subfield code="a">カツシカ</subfield><subfield code="b">ホクサイ</subfield></datafield>
    <datafield tag="200" ind1=" " ind2="1"><subfield code="7">ba</subfield><subfield code="a">Katusika</subfield><subfield code="b">Hokusai</subfield></datafield>
    <datafield tag="301" ind1=" " ind2=" "><subfield code="a">1760-1849</subfield></datafield>
    <datafield tag="801" ind1=" " ind2="0"><subfield code="a">JP</subfield><subfield code="b">TRC</subfield><subfield code="c">20240401</subfield></datafield>
    <datafield tag="810" ind1=" " ind2=" "><subfield code="a">北斎漫画</subfield></datafield>
  </record>
  <record format="UNIMARC" type="Authority">
    <leader>00000nx   2200000   450 </leader>
    <controlfield tag="001">119900001650000</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="200" ind1=" " ind2="1"><subfield code="a">小泉</subfield><subfield code="b">八雲</subfield></datafield>
    <datafield tag="200" ind1=" " ind2="1"><subfield code="7">dc</subfield><subfield code="a">コイズミ</subfield><subfield code="b">ヤクモ</subfield></datafield>
    <datafield tag="200" ind1=" " ind2="1"><subfield code="7">ba</subfield><subfield code="a">Koizumi</subfield><subfield code="b">Yakumo</subfield></datafield>
    <datafield tag="301" ind1=" " ind2=" "><subfield code="a">1850-1904</subfield></datafield>
    <datafield tag="400" ind1=" " ind2="1"><subfield code="a">Hearn</subfield><subfield code="b">Lafcadio</subfield></datafield>
    <datafield tag="801" ind1=" " ind2="0"><subfield code="a">JP</subfield><subfield code="b">TRC</subfield><subfield code="c">20240401</subfield></datafield>
    <datafield tag="810" ind1=" " ind2=" "><subfield code="a">怪談</subfield></datafield>
  </record>
  <record format="UNIMARC" type="Authority">
    <leader>00000nx   2200000   450 </leader>
    <controlfield tag="001">119900001710000</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="200" ind1=" " ind2="1"><subfield code="a">南方</subfield><subfield code="b">熊楠</subfield></datafield>
    <datafield tag="200" ind1=" " ind2="1"><subfield code="7">dc</subfield><subfield code="a">ミナカタ</subfield><subfield code="b">クマグス</subfield></datafield>
    <datafield tag="200" ind1=" " ind2="1"><subfield code="7">ba</subfield><subfield code="a">Minakata</subfield><subfield code="b">Kumagusu</subfield></datafield>
    <datafield tag="301" ind1=" " ind2=" "><subfield code="a">1867-1941</subfield></datafield>
    <datafield tag="801" ind1=" " ind2="0"><subfield code="a">JP</subfield><subfield code="b">TRC</subfield><subfield code="c">20240401</subfield></datafield>
    <datafield tag="810" ind1=" " ind2=" "><subfield code="a">十二支考</subfield></datafield>
  </record>
  <record format="UNIMARC" type="Authority">
    <leader>00000nx   2200000   450 </leader>
    <controlfield tag="001">119900001740000</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="200" ind1=" " ind2="1"><subfield code="a">牧野</subfield><subfield code="b">富太郎</subfield></datafield>
    <datafield tag="200" ind1=" " ind2="1"><subfield code="7">dc</subfield><subfield code="a">マキノ</subfield><subfield code="b">トミタロウ</subfield></datafield>
    <datafield tag="200" ind1=" " ind2="1"><subfield code="7">ba</subfield><subfield code="a">Makino</subfield><subfield code="b">Tomitaro</subfield></datafield>
    <datafield tag="301" ind1=" " ind2=" "><subfield code="a">1862-1957</subfield></datafield>
    <datafield tag="801" ind1=" " ind2="0"><subfield code="a">JP</subfield><subfield code="b">TRC</subfield><subfield code="c">20240401</subfield></datafield>
    <datafield tag="810" ind1=" " ind2=" "><subfield code="a">牧野日本植物図鑑</subfield></datafield>
  </record>
  <record format="UNIMARC" type="Authority">
    <leader>00000nx   2200000   450 </leader>
    <controlfield tag="001">119900001830000</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="200" ind1=" " ind2="1"><subfield code="a">手塚</subfield><subfield code="b">治虫</subfield></datafield>
    <datafield tag="200" ind1=" " ind2="1"><subfield code="7">dc</subfield><subfield code="a">テズカ</subfield><subfield code="b">オサム</subfield></datafield>
    <datafield tag="200" ind1=" " ind2="1"><subfield code="7">ba</subfield><subfield code="a">Tezuka</subfield><subfield code="b">Osamu</subfield></datafield>
    <datafield tag="301" ind1=" " ind2=" "><subfield code="a">1928-1989</subfield></datafield>
    <datafield tag="801" ind1=" " ind2="0"><subfield code="a">JP</subfield><subfield code="b">TRC</subfield><subfield code="c">20240401</subfield></datafield>
    <datafield tag="810" ind1=" " ind2=" "><subfield code="a">鉄腕アトム</subfield></datafield>
  </record>
  <record format="UNIMARC" type="Authority">
    <leader>00000nx   2200000   450 </leader>
    <controlfield tag="001">119900001890000</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="200" ind1=" " ind2="1"><subfield code="a">金子</subfield><subfield code="b">みすゞ</subfield></datafield>
    <datafield tag="200" ind1=" " ind2="1"><subfield code="7">dc</subfield><subfield code="a">カネコ</subfield><subfield code="b">ミスズ</subfield></datafield>
    <datafield tag="200" ind1=" " ind2="1"><subfield code="7">ba</subfield><subfield code="a">Kaneko</subfield><subfield code="b">Misuzu</subfield></datafield>
    <datafield tag="301" ind1=" " ind2=" "><subfield code="a">1903-1930</subfield></datafield>
    <datafield tag="801" ind1=" " ind2="0"><subfield code="a">JP</subfield><subfield code="b">TRC</subfield><subfield code="c">20240401</subfield></datafield>
    <datafield tag="810" ind1=" " ind2=" "><subfield code="a">わたしと小鳥とすずと</subfield></datafield>
  </record>
  <record format="UNIMARC" type="Authority">
    <leader>00000nx   2200000   450 </leader>
    <controlfield tag="001">119900001920000</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="200" ind1=" " ind2="1"><subfield code="a">新美</subfield><subfield code="b">南吉</subfield></datafield>
    <datafield tag="200" ind1=" " ind2="1"><subfield code="7">dc</subfield><subfield code="a">ニイミ</subfield><subfield code="b">ナンキチ</subfield></datafield>
    <datafield tag="200" ind1=" " ind2="1"><subfield code="7">ba</subfield><subfield code="a">Niimi</subfield><subfield code="b">Nankiti</subfield></datafield>
    <datafield tag="301" ind1=" " ind2=" "><subfield code="a">1913-1943</subfield></datafield>
    <datafield tag="801" ind1=" " ind2="0"><subfield code="a">JP</subfield><subfield code="b">TRC</subfield><subfield code="c">20240401</subfield></datafield>
    <datafield tag="810" ind1=" " ind2=" "><subfield code="a">ごんぎつね</subfield></datafield>
  </record>
  <record format="UNIMARC" type="Authority">
    <leader>00000nx   2200000   450 </leader>
    <controlfield tag="001">119900002040000</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="200" ind1=" " ind2="0"><subfield code="a">魯迅</subfield></datafield>
    <datafield tag="200" ind1=" " ind2="0"><subfield code="7">dc</subfield><subfield code="a">ロジン</subfield></datafield>
    <datafield tag="200" ind1=" " ind2="0"><subfield code="7">ba</subfield><subfield code="a">Rozin</subfield></datafield>
    <datafield tag="301" ind1=" " ind2=" "><subfield code="a">1881-1936</subfield></datafield>
    <datafield tag="400" ind1=" " ind2="1"><subfield code="6">a01</subfield><subfield code="a">周</subfield><subfield code="b">樹人</subfield></datafield>
    <datafield tag="400" ind1=" " ind2="1"><subfield code="6">a01</subfield><subfield code="7">dc</subfield><subfield code="a">シュウ</subfield><subfield code="b">ジュジン</subfield></datafield>
    <datafield tag="801" ind1=" " ind2="0"><subfield code="a">JP</subfield><subfield code="b">TRC</subfield><subfield code="c">20240401</subfield></datafield>
    <datafield tag="810" ind1=" " ind2=" "><subfield code="a">阿Q正伝</subfield></datafield>
  </record>
  <record format="UNIMARC" type="Authority">
    <leader>00000nx   2200000   450 </leader>
    <controlfield tag="001">119900002070000</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="200" ind1=" " ind2="1"><subfield code="a">尹</subfield><subfield code="b">東柱</subfield></datafield>
    <datafield tag="200" ind1=" " ind2="1"><subfield code="7">dc</subfield><subfield code="a">ユン</subfield><subfield code="b">ドンジュ</subfield></datafield>
    <datafield tag="200" ind1=" " ind2="1"><subfield code="7">ba</subfield><subfield code="a">Yun</subfield><subfield code="b">Donzyu</subfield></datafield>
    <datafield tag="301" ind1=" " ind2=" "><subfield code="a">1917-1945</subfield></datafield>
    <datafield tag="801" ind1=" " ind2="0"><subfield code="a">JP</subfield><subfield code="b">TRC</subfield><subfield code="c">20240401</subfield></datafield>
    <datafield tag="810" ind1=" " ind2=" "><subfield code="a">空と風と星と詩</subfield></datafield>
  </record>
  <record format="UNIMARC" type="Authority">
    <leader>00000nx   2200000   450 </leader>
    <controlfield tag="001">129900002100000</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="200" ind1=" " ind2="1"><subfield code="a">Shakespeare</subfield><subfield code="b">William</subfield></datafield>
    <datafield tag="301" ind1=" " ind2=" "><subfield code="a">1564-1616</subfield></datafield>
    <datafield tag="400" ind1=" " ind2="1"><subfield code="a">シェークスピア</subfield><subfield code="b">ウィリアム</subfield></datafield>
    <datafield tag="801" ind1=" " ind2="0"><subfield code="a">JP</subfield><subfield code="b">TRC</subfield><subfield code="c">20240401</subfield></datafield>
    <datafield tag="810" ind1=" " ind2=" "><subfield code="a">ハムレット</subfield></datafield>
  </record>
  <record format="UNIMARC" type="Authority">
    <leader>00000nx   2200000   450 </leader>
    <controlfield tag="001">129900002130000</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="200" ind1=" " ind2="1"><subfield code="a">Goethe</subfield><subfield code="b">Johann Wolfgang von</subfield></datafield>
    <datafield tag="301" ind1=" " ind2=" "><subfield code="a">1749-1832</subfield></datafield>
    <datafield tag="400" ind1=" " ind2="1"><subfield code="a">ゲーテ</subfield><subfield code="b">ヨハン・ヴォルフガング・フォン</subfield></datafield>
    <datafield tag="801" ind1=" " ind2="0"><subfield code="a">JP</subfield><subfield code="b">TRC</subfield><subfield code="c">20240401</subfield></datafield>
    <datafield tag="810" ind1=" " ind2=" "><subfield code="a">ファウスト</subfield></datafield>
  </record>
  <record format="UNIMARC" type="Authority">
    <leader>00000nx   2200000   450 </leader>
    <controlfield tag="001">129900002160000</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="200" ind1=" " ind2="1"><subfield code="a">Verne</subfield><subfield code="b">Jules</subfield></datafield>
    <datafield tag="301" ind1=" " ind2=" "><subfield code="a">1828-1905</subfield></datafield>
    <datafield tag="400" ind1=" " ind2="1"><subfield code="a">ヴェルヌ</subfield><subfield code="b">ジュール</subfield></datafield>
    <datafield tag="801" ind1=" " ind2="0"><subfield code="a">JP</subfield><subfield code="b">TRC</subfield><subfield code="c">20240401</subfield></datafield>
    <datafield tag="810" ind1=" " ind2=" "><subfield code="a">海底二万里</subfield></datafield>
  </record>
  <record format="UNIMARC" type="Authority">
    <leader>00000nx   2200000   450 </leader>
    <controlfield tag="001">129900002190000</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="200" ind1=" " ind2="1"><subfield code="a">Andersen</subfield><subfield code="b">Hans Christian</subfield></datafield>
    <datafield tag="301" ind1=" " ind2=" "><subfield code="a">1805-1875</subfield></datafield>
    <datafield tag="400" ind1=" " ind2="1"><subfield code="a">アンデルセン</subfield><subfield code="b">ハンス・クリスチャン</subfield></datafield>
    <datafield tag="801" ind1=" " ind2="0"><subfield code="a">JP</subfield><subfield code="b">TRC</subfield><subfield code="c">20240401</subfield></datafield>
    <datafield tag="810" ind1=" " ind2=" "><subfield code="a">即興詩人</subfield></datafield>
  </record>
  <record format="UNIMARC" type="Authority">
    <leader>00000nx   2200000   450 </leader>
    <controlfield tag="001">129900002250000</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="200" ind1=" " ind2="1"><subfield code="a">Christie</subfield><subfield code="b">Agatha</subfield></datafield>
    <datafield tag="301" ind1=" " ind2=" "><subfield code="a">1890-1976</subfield></datafield>
    <datafield tag="400" ind1=" " ind2="1"><subfield code="a">クリスティ</subfield><subfield code="b">アガサ</subfield></datafield>
    <datafield tag="801" ind1=" " ind2="0"><subfield code="a">JP</subfield><subfield code="b">TRC</subfield><subfield code="c">20240401</subfield></datafield>
    <datafield tag="810" ind1=" " ind2=" "><subfield code="a">そして誰もいなくなった</subfield></datafield>
  </record>
  <record format="UNIMARC" type="Authority">
    <leader>00000nx   2200000   450 </leader>
    <controlfield tag="001">219900002310000</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="210" ind1="0" ind2="2"><subfield code="a">国立国会図書館</subfield></datafield>
    <datafield tag="210" ind1="0" ind2="2"><subfield code="7">dc</subfield><subfield code="a">コクリツ コッカイ トショカン</subfield></datafield>
    <datafield tag="210" ind1="0" ind2="2"><subfield code="7">ba</subfield><subfield code="a">Kokuritu kokkai tosyokan</subfield></datafield>
    <datafield tag="410" ind1="0" ind2="2"><subfield code="a">National Diet Library</subfield></datafield>
    <datafield tag="801" ind1=" " ind2="0"><subfield code="a">JP</subfield><subfield code="b">TRC</subfield><subfield code="c">20240401</subfield></datafield>
  </record>
  <record format="UNIMARC" type="Authority">
    <leader>00000nx   2200000   450 </leader>
    <controlfield tag="001">219900002400000</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="210" ind1="0" ind2="2"><subfield code="a">大蔵省</subfield></datafield>
    <datafield tag="210" ind1="0" ind2="2"><subfield code="7">dc</subfield><subfield code="a">オオクラショウ</subfield></datafield>
    <datafield tag="210" ind1="0" ind2="2"><subfield code="7">ba</subfield><subfield code="a">Okurasyo</subfield></datafield>
    <datafield tag="510" ind1="0" ind2="2"><subfield code="6">a01</subfield><subfield code="3">219900002430000</subfield><subfield code="5">b</subfield><subfield code="a">財務省</subfield></datafield>
    <datafield tag="510" ind1="0" ind2="2"><subfield code="6">a01</subfield><subfield code="7">dc</subfield><subfield code="a">ザイムショウ</subfield></datafield>
    <datafield tag="801" ind1=" " ind2="0"><subfield code="a">JP</subfield><subfield code="b">TRC</subfield><subfield code="c">20240401</subfield></datafield>
  </record>
  <record format="UNIMARC" type="Authority">
    <leader>00000nx   2200000   450 </leader>
    <controlfield tag="001">219900002400001</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="210" ind1="0" ind2="2"><subfield code="a">大蔵省関税局</subfield></datafield>
    <datafield tag="210" ind1="0" ind2="2"><subfield code="7">dc</subfield><subfield code="a">オオクラショウ カンゼイキョク</subfield></datafield>
  </record>
  <record format="UNIMARC" type="Authority">
    <leader>00000nx   2200000   450 </leader>
    <controlfield tag="001">219900002400002</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="210" ind1="0" ind2="2"><subfield code="a">大蔵省主計局</subfield></datafield>
    <datafield tag="210" ind1="0" ind2="2"><subfield code="7">dc</subfield><subfield code="a">オオクラショウ シュケイキョク</subfield></datafield>
  </record>
  <record format="UNIMARC" type="Authority">
    <leader>00000nx   2200000   450 </leader>
    <controlfield tag="001">219900002430000</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="210" ind1="0" ind2="2"><subfield code="a">財務省</subfield></datafield>
    <datafield tag="210" ind1="0" ind2="2"><subfield code="7">dc</subfield><subfield code="a">ザイムショウ</subfield></datafield>
    <datafield tag="210" ind1="0" ind2="2"><subfield code="7">ba</subfield><subfield code="a">Zaimusyo</subfield></datafield>
    <datafield tag="510" ind1="0" ind2="2"><subfield code="6">a01</subfield><subfield code="3">219900002400000</subfield><subfield code="5">a</subfield><subfield code="a">大蔵省</subfield></datafield>
    <datafield tag="510" ind1="0" ind2="2"><subfield code="6">a01</subfield><subfield code="7">dc</subfield><subfield code="a">オオクラショウ</subfield></datafield>
    <datafield tag="801" ind1=" " ind2="0"><subfield code="a">JP</subfield><subfield code="b">TRC</subfield><subfield code="c">20240401</subfield></datafield>
  </record>
  <record format="UNIMARC" type="Authority">
    <leader>00000nx   2200000   450 </leader>
    <controlfield tag="001">219900002460000</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="210" ind1="0" ind2="2"><subfield code="a">文部省</subfield></datafield>
    <datafield tag="210" ind1="0" ind2="2"><subfield code="7">dc</subfield><subfield code="a">モンブショウ</subfield></datafield>
    <datafield tag="210" ind1="0" ind2="2"><subfield code="7">ba</subfield><subfield code="a">Monbusyo</subfield></datafield>
    <datafield tag="510" ind1="0" ind2="2"><subfield code="6">a01</subfield><subfield code="3">219900002490000</subfield><subfield code="5">b</subfield><subfield code="a">文部科学省</subfield></datafield>
    <datafield tag="510" ind1="0" ind2="2"><subfield code="6">a01</subfield><subfield code="7">dc</subfield><subfield code="a">モンブ カガクショウ</subfield></datafield>
    <datafield tag="801" ind1=" " ind2="0"><subfield code="a">JP</subfield><subfield code="b">TRC</subfield><subfield code="c">20240401</subfield></datafield>
  </record>
  <record format="UNIMARC" type="Authority">
    <leader>00000nx   2200000   450 </leader>
    <controlfield tag="001">219900002490000</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="210" ind1="0" ind2="2"><subfield code="a">文部科学省</subfield></datafield>
    <datafield tag="210" ind1="0" ind2="2"><subfield code="7">dc</subfield><subfield code="a">モンブ カガクショウ</subfield></datafield>
    <datafield tag="210" ind1="0" ind2="2"><subfield code="7">ba</subfield><subfield code="a">Monbu kagakusyo</subfield></datafield>
    <datafield tag="510" ind1="0" ind2="2"><subfield code="6">a01</subfield><subfield code="3">219900002460000</subfield><subfield code="5">a</subfield><subfield code="a">文部省</subfield></datafield>
    <datafield tag="510" ind1="0" ind2="2"><subfield code="6">a01</subfield><subfield code="7">dc</subfield><subfield code="a">モンブショウ</subfield></datafield>
    <datafield tag="801" ind1=" " ind2="0"><subfield code="a">JP</subfield><subfield code="b">TRC</subfield><subfield code="c">20240401</subfield></datafield>
  </record>
  <record format="UNIMARC" type="Authority">
    <leader>00000nx   2200000   450 </leader>
    <controlfield tag="001">219900002550000</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="210" ind1="0" ind2="2"><subfield code="a">東京大学</subfield></datafield>
    <datafield tag="210" ind1="0" ind2="2"><subfield code="7">dc</subfield><subfield code="a">トウキョウ ダイガク</subfield></datafield>
    <datafield tag="210" ind1="0" ind2="2"><subfield code="7">ba</subfield><subfield code="a">Tokyo daigaku</subfield></datafield>
    <datafield tag="801" ind1=" " ind2="0"><subfield code="a">JP</subfield><subfield code="b">TRC</subfield><subfield code="c">20240401</subfield></datafield>
  </record>
  <record format="UNIMARC" type="Authority">
    <leader>00000nx   2200000   450 </leader>
    <controlfield tag="001">219900002640000</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="210" ind1="0" ind2="2"><subfield code="a">国立情報学研究所</subfield></datafield>
    <datafield tag="210" ind1="0" ind2="2"><subfield code="7">dc</subfield><subfield code="a">コクリツ ジョウホウガク ケンキュウジョ</subfield></datafield>
    <datafield tag="210" ind1="0" ind2="2"><subfield code="7">ba</subfield><subfield code="a">Kokuritu zyohogaku kenkyuzyo</subfield></datafield>
    <datafield tag="801" ind1=" " ind2="0"><subfield code="a">JP</subfield><subfield code="b">TRC</subfield><subfield code="c">20240401</subfield></datafield>
  </record>
  <record format="UNIMARC" type="Authority">
    <leader>00000nx   2200000   450 </leader>
    <controlfield tag="001">219900002670000</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="210" ind1="0" ind2="2"><subfield code="a">日本図書館協会</subfield></datafield>
    <datafield tag="210" ind1="0" ind2="2"><subfield code="7">dc</subfield><subfield code="a">ニホン トショカン キョウカイ</subfield></datafield>
    <datafield tag="210" ind1="0" ind2="2"><subfield code="7">ba</subfield><subfield code="a">Nihon tosyokan kyokai</subfield></datafield>
    <datafield tag="410" ind1="0" ind2="2"><subfield code="a">Japan Library Association</subfield></datafield>
    <datafield tag="801" ind1=" " ind2="0"><subfield code="a">JP</subfield><subfield code="b">TRC</subfield><subfield code="c">20240401</subfield></datafield>
  </record>
  <record format="UNIMARC" type="Authority">
    <leader>00000nx   2200000   450 </leader>
    <controlfield tag="001">219900002700000</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="210" ind1="0" ind2="2"><subfield code="a">岩波書店</subfield></datafield>
    <datafield tag="210" ind1="0" ind2="2"><subfield code="7">dc</subfield><subfield code="a">イワナミ ショテン</subfield></datafield>
    <datafield tag="210" ind1="0" ind2="2"><subfield code="7">ba</subfield><subfield code="a">Iwanami syoten</subfield></datafield>
    <datafield tag="801" ind1=" " ind2="0"><subfield code="a">JP</subfield><subfield code="b">TRC</subfield><subfield code="c">20240401</subfield></datafield>
  </record>
  <record format="UNIMARC" type="Authority">
    <leader>00000nx   2200000   450 </leader>
    <controlfield tag="001">219900002730000</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="210" ind1="0" ind2="2"><subfield code="a">文芸春秋</subfield></datafield>
    <datafield tag="210" ind1="0" ind2="2"><subfield code="7">dc</subfield><subfield code="a">ブンゲイ シュンジュウ</subfield></datafield>
    <datafield tag="210" ind1="0" ind2="2"><subfield code="7">ba</subfield><subfield code="a">Bungei syunzyu</subfield></datafield>
    <datafield tag="801" ind1=" " ind2="0"><subfield code="a">JP</subfield><subfield code="b">TRC</subfield><subfield code="c">20240401</subfield></datafield>
  </record>
  <record format="UNIMARC" type="Authority">
    <leader>00000nx   2200000   450 </leader>
    <controlfield tag="001">219900002730001</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="210" ind1="0" ind2="2"><subfield code="a">文藝春秋</subfield></datafield>
    <datafield tag="210" ind1="0" ind2="2"><subfield code="7">dc</subfield><subfield code="a">ブンゲイ シュンジュウ</subfield></datafield>
  </record>
  <record format="UNIMARC" type="Authority">
    <leader>00000nx   2200000   450 </leader>
    <controlfield tag="001">219900002760000</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="210" ind1="0" ind2="2"><subfield code="a">慶応義塾</subfield></datafield>
    <datafield tag="210" ind1="0" ind2="2"><subfield code="7">dc</subfield><subfield code="a">ケイオウ ギジュク</subfield></datafield>
    <datafield tag="210" ind1="0" ind2="2"><subfield code="7">ba</subfield><subfield code="a">Keio gizyuku</subfield></datafield>
    <datafield tag="801" ind1=" " ind2="0"><subfield code="a">JP</subfield><subfield code="b">TRC</subfield><subfield code="c">20240401</subfield></datafield>
  </record>
  <record format="UNIMARC" type="Authority">
    <leader>00000nx   2200000   450 </leader>
    <controlfield tag="001">219900002760001</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="210" ind1="0" ind2="2"><subfield code="a">慶應義塾</subfield></datafield>
    <datafield tag="210" ind1="0" ind2="2"><subfield code="7">dc</subfield><subfield code="a">ケイオウ ギジュク</subfield></datafield>
  </record>
  <record format="UNIMARC" type="Authority">
    <leader>00000nx   2200000   450 </leader>
    <controlfield tag="001">219900002790000</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="210" ind1="0" ind2="2"><subfield code="a">日本放送協会</subfield></datafield>
    <datafield tag="210" ind1="0" ind2="2"><subfield code="7">dc</subfield><subfield code="a">ニッポン ホウソウ キョウカイ</subfield></datafield>
    <datafield tag="210" ind1="0" ind2="2"><subfield code="7">ba</subfield><subfield code="a">Nippon hoso kyokai</subfield></datafield>
    <datafield tag="410" ind1="0" ind2="2"><subfield code="a">NHK</subfield></datafield>
    <datafield tag="801" ind1=" " ind2="0"><subfield code="a">JP</subfield><subfield code="b">TRC</subfield><subfield code="c">20240401</subfield></datafield>
  </record>
  <record format="UNIMARC" type="Authority">
    <leader>00000nx   2200000   450 </leader>
    <controlfield tag="001">219900002820000</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="210" ind1="0" ind2="2"><subfield code="a">日本郵船</subfield></datafield>
    <datafield tag="210" ind1="0" ind2="2"><subfield code="7">dc</subfield><subfield code="a">ニッポン ユウセン</subfield></datafield>
    <datafield tag="210" ind1="0" ind2="2"><subfield code="7">ba</subfield><subfield code="a">Nippon yusen</subfield></datafield>
    <datafield tag="801" ind1=" " ind2="0"><subfield code="a">JP</subfield><subfield code="b">TRC</subfield><subfield code="c">20240401</subfield></datafield>
  </record>
  <record format="UNIMARC" type="Authority">
    <leader>00000nx   2200000   450 </leader>
    <controlfield tag="001">219900002880000</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="210" ind1="1" ind2="2"><subfield code="a">日本万国博覧会</subfield><subfield code="f">1970</subfield><subfield code="e">大阪</subfield></datafield>
    <datafield tag="210" ind1="1" ind2="2"><subfield code="7">dc</subfield><subfield code="a">ニホン バンコク ハクランカイ</subfield></datafield>
    <datafield tag="210" ind1="1" ind2="2"><subfield code="7">ba</subfield><subfield code="a">Nihon bankoku hakurankai</subfield></datafield>
    <datafield tag="801" ind1=" " ind2="0"><subfield code="a">JP</subfield><subfield code="b">TRC</subfield><subfield code="c">20240401</subfield></datafield>
  </record>
  <record format="UNIMARC" type="Authority">
    <leader>00000nx   2200000   450 </leader>
    <controlfield tag="001">119900002940000</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="220" ind1=" " ind2=" "><subfield code="a">徳川家</subfield></datafield>
    <datafield tag="220" ind1=" " ind2=" "><subfield code="7">dc</subfield><subfield code="a">トクガワケ</subfield></datafield>
    <datafield tag="220" ind1=" " ind2=" "><subfield code="7">ba</subfield><subfield code="a">Tokugawake</subfield></datafield>
    <datafield tag="801" ind1=" " ind2="0"><subfield code="a">JP</subfield><subfield code="b">TRC</subfield><subfield code="c">20240401</subfield></datafield>
  </record>
  <record format="UNIMARC" type="Authority">
    <leader>00000nx   2200000   450 </leader>
    <controlfield tag="001">119900002970000</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="220" ind1=" " ind2=" "><subfield code="a">冷泉家</subfield></datafield>
    <datafield tag="220" ind1=" " ind2=" "><subfield code="7">dc</subfield><subfield code="a">レイゼイケ</subfield></datafield>
    <datafield tag="220" ind1=" " ind2=" "><subfield code="7">ba</subfield><subfield code="a">Reizeike</subfield></datafield>
    <datafield tag="801" ind1=" " ind2="0"><subfield code="a">JP</subfield><subfield code="b">TRC</subfield><subfield code="c">20240401</subfield></datafield>
  </record>
  <record format="UNIMARC" type="Authority">
    <leader>00000nx   2200000   450 </leader>
    <controlfield tag="001">319900003060000</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="230" ind1=" " ind2=" "><subfield code="a">源氏物語</subfield></datafield>
    <datafield tag="230" ind1=" " ind2=" "><subfield code="7">dc</subfield><subfield code="a">ゲンジ モノガタリ</subfield></datafield>
    <datafield tag="230" ind1=" " ind2=" "><subfield code="7">ba</subfield><subfield code="a">Genzi monogatari</subfield></datafield>
    <datafield tag="801" ind1=" " ind2="0"><subfield code="a">JP</subfield><subfield code="b">TRC</subfield><subfield code="c">20240401</subfield></datafield>
  </record>
  <record format="UNIMARC" type="Authority">
    <leader>00000nx   2200000   450 </leader>
    <controlfield tag="001">319900003090000</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="230" ind1=" " ind2=" "><subfield code="a">古事記</subfield></datafield>
    <datafield tag="230" ind1=" " ind2=" "><subfield code="7">dc</subfield><subfield code="a">コジキ</subfield></datafield>
    <datafield tag="230" ind1=" " ind2=" "><subfield code="7">ba</subfield><subfield code="a">Koziki</subfield></datafield>
    <datafield tag="801" ind1=" " ind2="0"><subfield code="a">JP</subfield><subfield code="b">TRC</subfield><subfield code="c">20240401</subfield></datafield>
  </record>
</collection>
