<?xml version="1.0" encoding="UTF-8"?>
<collection xmlns="http://www.loc.gov/MARC21/slim">
  <record>
    <leader>00000nz  a2200000n  4500</leader>
    <controlfield tag="001">99000011</controlfield>
    <controlfield tag="003">JTNDL</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="040" ind1=" " ind2=" "><subfield code="a">JTNDL</subfield><subfield code="b">jpn</subfield><subfield code="c">JTNDL</subfield></datafield>
    <datafield tag="046" ind1=" " ind2=" "><subfield code="f">1867</subfield><subfield code="g">1916</subfield><subfield code="2">edtf</subfield></datafield>
    <datafield tag="100" ind1="1" ind2=" "><subfield code="6">880-01</subfield><subfield code="a">夏目, 漱石,</subfield><subfield code="d">1867-1916</subfield></datafield>
    <datafield tag="374" ind1=" " ind2=" "><subfield code="a">小説家</subfield></datafield>
    <datafield tag="400" ind1="1" ind2=" "><subfield code="6">880-02</subfield><subfield code="a">夏目, 金之助</subfield></datafield>
    <datafield tag="670" ind1=" " ind2=" "><subfield code="a">吾輩は猫である</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">100-01/$1</subfield><subfield code="a">ナツメ, ソウセキ,</subfield><subfield code="d">1867-1916</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">100-01/(B</subfield><subfield code="a">Natsume, Soseki,</subfield><subfield code="d">1867-1916</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">400-02/$1</subfield><subfield code="a">ナツメ, キンノスケ</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">400-02/(B</subfield><subfield code="a">Natsume, Kinnosuke</subfield></datafield>
  </record>
  <record>
    <leader>00000nz  a2200000n  4500</leader>
    <controlfield tag="001">99000021</controlfield>
    <controlfield tag="003">JTNDL</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="040" ind1=" " ind2=" "><subfield code="a">JTNDL</subfield><subfield code="b">jpn</subfield><subfield code="c">JTNDL</subfield></datafield>
    <datafield tag="046" ind1=" " ind2=" "><subfield code="f">1892</subfield><subfield code="g">1927</subfield><subfield code="2">edtf</subfield></datafield>
    <datafield tag="100" ind1="1" ind2=" "><subfield code="6">880-01</subfield><subfield code="a">芥川, 龍之介,</subfield><subfield code="d">1892-1927</subfield></datafield>
    <datafield tag="374" ind1=" " ind2=" "><subfield code="a">小説家</subfield></datafield>
    <datafield tag="400" ind1="0" ind2=" "><subfield code="6">880-02</subfield><subfield code="a">澄江堂主人</subfield></datafield>
    <datafield tag="400" ind1="1" ind2=" "><subfield code="6">880-03</subfield><subfield code="a">芥川, 竜之介</subfield></datafield>
    <datafield tag="670" ind1=" " ind2=" "><subfield code="a">羅生門</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">100-01/$1</subfield><subfield code="a">アクタガワ, リュウノスケ,</subfield><subfield code="d">1892-1927</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">100-01/(B</subfield><subfield code="a">Akutagawa, Ryunosuke,</subfield><subfield code="d">1892-1927</subfield></datafield>
    <datafield tag="880" ind1="0" ind2=" "><subfield code="6">400-02/$1</subfield><subfield code="a">チョウコウドウ シュジン</subfield></datafield>
    <datafield tag="880" ind1="0" ind2=" "><subfield code="6">400-02/(B</subfield><subfield code="a">Chokodo shujin</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">400-03/$1</subfield><subfield code="a">アクタガワ, リュウノスケ</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">400-03/(B</subfield><subfield code="a">Akutagawa, Ryunosuke</subfield></datafield>
  </record>
  <record>
    <leader>00000nz  a2200000n  4500</leader>
    <controlfield tag="001">99000031</controlfield>
    <controlfield tag="003">JTNDL</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="040" ind1=" " ind2=" "><subfield code="a">JTNDL</subfield><subfield code="b">jpn</subfield><subfield code="c">JTNDL</subfield></datafield>
    <datafield tag="046" ind1=" " ind2=" "><subfield code="f">1862</subfield><subfield code="g">1922</subfield><subfield code="2">edtf</subfield></datafield>
    <datafield tag="100" ind1="1" ind2=" "><subfield code="6">880-01</subfield><subfield code="a">森, 鷗外,</subfield><subfield code="d">1862-1922</subfield></datafield>
    <datafield tag="374" ind1=" " ind2=" "><subfield code="a">小説家</subfield></datafield>
    <datafield tag="400" ind1="1" ind2=" "><subfield code="6">880-02</subfield><subfield code="a">森, 林太郎</subfield></datafield>
    <datafield tag="400" ind1="1" ind2=" "><subfield code="6">880-03</subfield><subfield code="a">森, 鴎外</subfield></datafield>
    <datafield tag="670" ind1=" " ind2=" "><subfield code="a">舞姫</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">100-01/$1</subfield><subfield code="a">モリ, オウガイ,</subfield><subfield code="d">1862-1922</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">100-01/(B</subfield><subfield code="a">Mori, Ogai,</subfield><subfield code="d">1862-1922</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">400-02/$1</subfield><subfield code="a">モリ, リンタロウ</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">400-02/(B</subfield><subfield code="a">Mori, Rintaro</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">400-03/$1</subfield><subfield code="a">モリ, オウガイ</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">400-03/(B</subfield><subfield code="a">Mori, Ogai</subfield></datafield>
  </record>
  <record>
    <leader>00000nz  a2200000n  4500</leader>
    <controlfield tag="001">99000041</controlfield>
    <controlfield tag="003">JTNDL</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="040" ind1=" " ind2=" "><subfield code="a">JTNDL</subfield><subfield code="b">jpn</subfield><subfield code="c">JTNDL</subfield></datafield>
    <datafield tag="046" ind1=" " ind2=" "><subfield code="f">1872</subfield><subfield code="g">1896</subfield><subfield code="2">edtf</subfield></datafield>
    <datafield tag="100" ind1="1" ind2=" "><subfield code="6">880-01</subfield><subfield code="a">樋口, 一葉,</subfield><subfield code="d">1872-1896</subfield></datafield>
    <datafield tag="374" ind1=" " ind2=" "><subfield code="a">小説家</subfield></datafield>
    <datafield tag="400" ind1="1" ind2=" "><subfield code="6">880-02</subfield><subfield code="a">樋口, 夏子</subfield></datafield>
    <datafield tag="670" ind1=" " ind2=" "><subfield code="a">たけくらべ</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">100-01/$1</subfield><subfield code="a">ヒグチ, イチヨウ,</subfield><subfield code="d">1872-1896</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">100-01/(B</subfield><subfield code="a">Higuchi, Ichiyo,</subfield><subfield code="d">1872-1896</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">400-02/$1</subfield><subfield code="a">ヒグチ, ナツコ</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">400-02/(B</subfield><subfield code="a">Higuchi, Natsuko</subfield></datafield>
  </record>
  <record>
    <leader>00000nz  a2200000n  4500</leader>
    <controlfield tag="001">99000051</controlfield>
    <controlfield tag="003">JTNDL</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="040" ind1=" " ind2=" "><subfield code="a">JTNDL</subfield><subfield code="b">jpn</subfield><subfield code="c">JTNDL</subfield></datafield>
    <datafield tag="046" ind1=" " ind2=" "><subfield code="f">1896</subfield><subfield code="g">1933</subfield><subfield code="2">edtf</subfield></datafield>
    <datafield tag="100" ind1="1" ind2=" "><subfield code="6">880-01</subfield><subfield code="a">宮澤, 賢治,</subfield><subfield code="d">1896-1933</subfield></datafield>
    <datafield tag="374" ind1=" " ind2=" "><subfield code="a">詩人</subfield></datafield>
    <datafield tag="400" ind1="1" ind2=" "><subfield code="6">880-02</subfield><subfield code="a">宮沢, 賢治</subfield></datafield>
    <datafield tag="670" ind1=" " ind2=" "><subfield code="a">春と修羅</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">100-01/$1</subfield><subfield code="a">ミヤザワ, ケンジ,</subfield><subfield code="d">1896-1933</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">100-01/(B</subfield><subfield code="a">Miyazawa, Kenji,</subfield><subfield code="d">1896-1933</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">400-02/$1</subfield><subfield code="a">ミヤザワ, ケンジ</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">400-02/(B</subfield><subfield code="a">Miyazawa, Kenji</subfield></datafield>
  </record>
  <record>
    <leader>00000nz  a2200000n  4500</leader>
    <controlfield tag="001">99000061</controlfield>
    <controlfield tag="003">JTNDL</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="040" ind1=" " ind2=" "><subfield code="a">JTNDL</subfield><subfield code="b">jpn</subfield><subfield code="c">JTNDL</subfield></datafield>
    <datafield tag="046" ind1=" " ind2=" "><subfield code="f">1909</subfield><subfield code="g">1948</subfield><subfield code="2">edtf</subfield></datafield>
    <datafield tag="100" ind1="1" ind2=" "><subfield code="6">880-01</subfield><subfield code="a">太宰, 治,</subfield><subfield code="d">1909-1948</subfield></datafield>
    <datafield tag="374" ind1=" " ind2=" "><subfield code="a">小説家</subfield></datafield>
    <datafield tag="400" ind1="1" ind2=" "><subfield code="6">880-02</subfield><subfield code="a">津島, 修治</subfield></datafield>
    <datafield tag="670" ind1=" " ind2=" "><subfield code="a">人間失格</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">100-01/$1</subfield><subfield code="a">ダザイ, オサム,</subfield><subfield code="d">1909-1948</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">100-01/(B</subfield><subfield code="a">Dazai, Osamu,</subfield><subfield code="d">1909-1948</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">400-02/$1</subfield><subfield code="a">ツシマ, シュウジ</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">400-02/(B</subfield><subfield code="a">Tsushima, Shuji</subfield></datafield>
  </record>
  <record>
    <leader>00000nz  a2200000n  4500</leader>
    <controlfield tag="001">99000071</controlfield>
    <controlfield tag="003">JTNDL</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="040" ind1=" " ind2=" "><subfield code="a">JTNDL</subfield><subfield code="b">jpn</subfield><subfield code="c">JTNDL</subfield></datafield>
    <datafield tag="046" ind1=" " ind2=" "><subfield code="f">1899</subfield><subfield code="g">1972</subfield><subfield code="2">edtf</subfield></datafield>
    <datafield tag="100" ind1="1" ind2=" "><subfield code="6">880-01</subfield><subfield code="a">川端, 康成,</subfield><subfield code="d">1899-1972</subfield></datafield>
    <datafield tag="374" ind1=" " ind2=" "><subfield code="a">小説家</subfield></datafield>
    <datafield tag="670" ind1=" " ind2=" "><subfield code="a">雪国</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">100-01/$1</subfield><subfield code="a">カワバタ, ヤスナリ,</subfield><subfield code="d">1899-1972</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">100-01/(B</subfield><subfield code="a">Kawabata, Yasunari,</subfield><subfield code="d">1899-1972</subfield></datafield>
  </record>
  <record>
    <leader>00000nz  a2200000n  4500</leader>
    <controlfield tag="001">99000081</controlfield>
    <controlfield tag="003">JTNDL</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="040" ind1=" " ind2=" "><subfield code="a">JTNDL</subfield><subfield code="b">jpn</subfield><subfield code="c">JTNDL</subfield></datafield>
    <datafield tag="046" ind1=" " ind2=" "><subfield code="f">1886</subfield><subfield code="g">1965</subfield><subfield code="2">edtf</subfield></datafield>
    <datafield tag="100" ind1="1" ind2=" "><subfield code="6">880-01</subfield><subfield code="a">谷崎, 潤一郎,</subfield><subfield code="d">1886-1965</subfield></datafield>
    <datafield tag="374" ind1=" " ind2=" "><subfield code="a">小説家</subfield></datafield>
    <datafield tag="670" ind1=" " ind2=" "><subfield code="a">細雪</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">100-01/$1</subfield><subfield code="a">タニザキ, ジュンイチロウ,</subfield><subfield code="d">1886-1965</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">100-01/(B</subfield><subfield code="a">Tanizaki, Junichiro,</subfield><subfield code="d">1886-1965</subfield></datafield>
  </record>
  <record>
    <leader>00000nz  a2200000n  4500</leader>
    <controlfield tag="001">99000091</controlfield>
    <controlfield tag="003">JTNDL</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="040" ind1=" " ind2=" "><subfield code="a">JTNDL</subfield><subfield code="b">jpn</subfield><subfield code="c">JTNDL</subfield></datafield>
    <datafield tag="046" ind1=" " ind2=" "><subfield code="f">1925</subfield><subfield code="g">1970</subfield><subfield code="2">edtf</subfield></datafield>
    <datafield tag="100" ind1="1" ind2=" "><subfield code="6">880-01</subfield><subfield code="a">三島, 由紀夫,</subfield><subfield code="d">1925-1970</subfield></datafield>
    <datafield tag="374" ind1=" " ind2=" "><subfield code="a">小説家</subfield></datafield>
    <datafield tag="400" ind1="1" ind2=" "><subfield code="6">880-02</subfield><subfield code="a">平岡, 公威</subfield></datafield>
    <datafield tag="670" ind1=" " ind2=" "><subfield code="a">金閣寺</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">100-01/$1</subfield><subfield code="a">ミシマ, ユキオ,</subfield><subfield code="d">1925-1970</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">100-01/(B</subfield><subfield code="a">Mishima, Yukio,</subfield><subfield code="d">1925-1970</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">400-02/$1</subfield><subfield code="a">ヒラオカ, キミタケ</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">400-02/(B</subfield><subfield code="a">Hiraoka, Kimitake</subfield></datafield>
  </record>
  <record>
    <leader>00000nz  a2200000n  4500</leader>
    <controlfield tag="001">99000101</controlfield>
    <controlfield tag="003">JTNDL</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="040" ind1=" " ind2=" "><subfield code="a">JTNDL</subfield><subfield code="b">jpn</subfield><subfield code="c">JTNDL</subfield></datafield>
    <datafield tag="046" ind1=" " ind2=" "><subfield code="f">1872</subfield><subfield code="g">1943</subfield><subfield code="2">edtf</subfield></datafield>
    <datafield tag="100" ind1="1" ind2=" "><subfield code="6">880-01</subfield><subfield code="a">島崎, 藤村,</subfield><subfield code="d">1872-1943</subfield></datafield>
    <datafield tag="374" ind1=" " ind2=" "><subfield code="a">小説家</subfield></datafield>
    <datafield tag="400" ind1="1" ind2=" "><subfield code="6">880-02</subfield><subfield code="a">島崎, 春樹</subfield></datafield>
    <datafield tag="670" ind1=" " ind2=" "><subfield code="a">夜明け前</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">100-01/$1</subfield><subfield code="a">シマザキ, トウソン,</subfield><subfield code="d">1872-1943</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">100-01/(B</subfield><subfield code="a">Shimazaki, Toson,</subfield><subfield code="d">1872-1943</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">400-02/$1</subfield><subfield code="a">シマザキ, ハルキ</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">400-02/(B</subfield><subfield code="a">Shimazaki, Haruki</subfield></datafield>
  </record>
  <record>
    <leader>00000nz  a2200000n  4500</leader>
    <controlfield tag="001">99000111</controlfield>
    <controlfield tag="003">JTNDL</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="040" ind1=" " ind2=" "><subfield code="a">JTNDL</subfield><subfield code="b">jpn</subfield><subfield code="c">JTNDL</subfield></datafield>
    <datafield tag="046" ind1=" " ind2=" "><subfield code="f">1867</subfield><subfield code="g">1947</subfield><subfield code="2">edtf</subfield></datafield>
    <datafield tag="100" ind1="1" ind2=" "><subfield code="6">880-01</subfield><subfield code="a">幸田, 露伴,</subfield><subfield code="d">1867-1947</subfield></datafield>
    <datafield tag="374" ind1=" " ind2=" "><subfield code="a">小説家</subfield></datafield>
    <datafield tag="400" ind1="1" ind2=" "><subfield code="6">880-02</subfield><subfield code="a">幸田, 成行</subfield></datafield>
    <datafield tag="670" ind1=" " ind2=" "><subfield code="a">五重塔</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">100-01/$1</subfield><subfield code="a">コウダ, ロハン,</subfield><subfield code="d">1867-1947</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">100-01/(B</subfield><subfield code="a">Koda, Rohan,</subfield><subfield code="d">1867-1947</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">400-02/$1</subfield><subfield code="a">コウダ, シゲユキ</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">400-02/(B</subfield><subfield code="a">Koda, Shigeyuki</subfield></datafield>
  </record>
  <record>
    <leader>00000nz  a2200000n  4500</leader>
    <controlfield tag="001">99000121</controlfield>
    <controlfield tag="003">JTNDL</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="040" ind1=" " ind2=" "><subfield code="a">JTNDL</subfield><subfield code="b">jpn</subfield><subfield code="c">JTNDL</subfield></datafield>
    <datafield tag="046" ind1=" " ind2=" "><subfield code="f">1873</subfield><subfield code="g">1939</subfield><subfield code="2">edtf</subfield></datafield>
    <datafield tag="100" ind1="1" ind2=" "><subfield code="6">880-01</subfield><subfield code="a">泉, 鏡花,</subfield><subfield code="d">1873-1939</subfield></datafield>
    <datafield tag="374" ind1=" " ind2=" "><subfield code="a">小説家</subfield></datafield>
    <datafield tag="400" ind1="1" ind2=" "><subfield code="6">880-02</subfield><subfield code="a">泉, 鏡太郎</subfield></datafield>
    <datafield tag="670" ind1=" " ind2=" "><subfield code="a">高野聖</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">100-01/$1</subfield><subfield code="a">イズミ, キョウカ,</subfield><subfield code="d">1873-1939</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">100-01/(B</subfield><subfield code="a">Izumi, Kyoka,</subfield><subfield code="d">1873-1939</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">400-02/$1</subfield><subfield code="a">イズミ, キョウタロウ</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">400-02/(B</subfield><subfield code="a">Izumi, Kyotaro</subfield></datafield>
  </record>
  <record>
    <leader>00000nz  a2200000n  4500</leader>
    <controlfield tag="001">99000131</controlfield>
    <controlfield tag="003">JTNDL</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="040" ind1=" " ind2=" "><subfield code="a">JTNDL</subfield><subfield code="b">jpn</subfield><subfield code="c">JTNDL</subfield></datafield>
    <datafield tag="046" ind1=" " ind2=" "><subfield code="f">1867</subfield><subfield code="g">1902</subfield><subfield code="2">edtf</subfield></datafield>
    <datafield tag="100" ind1="1" ind2=" "><subfield code="6">880-01</subfield><subfield code="a">正岡, 子規,</subfield><subfield code="d">1867-1902</subfield></datafield>
    <datafield tag="374" ind1=" " ind2=" "><subfield code="a">俳人</subfield></datafield>
    <datafield tag="400" ind1="1" ind2=" "><subfield code="6">880-02</subfield><subfield code="a">正岡, 常規</subfield></datafield>
    <datafield tag="670" ind1=" " ind2=" "><subfield code="a">病牀六尺</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">100-01/$1</subfield><subfield code="a">マサオカ, シキ,</subfield><subfield code="d">1867-1902</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">100-01/(B</subfield><subfield code="a">Masaoka, Shiki,</subfield><subfield code="d">1867-1902</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">400-02/$1</subfield><subfield code="a">マサオカ, ツネノリ</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">400-02/(B</subfield><subfield code="a">Masaoka, Tsunenori</subfield></datafield>
  </record>
  <record>
    <leader>00000nz  a2200000n  4500</leader>
    <controlfield tag="001">99000141</controlfield>
    <controlfield tag="003">JTNDL</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="040" ind1=" " ind2=" "><subfield code="a">JTNDL</subfield><subfield code="b">jpn</subfield><subfield code="c">JTNDL</subfield></datafield>
    <datafield tag="046" ind1=" " ind2=" "><subfield code="f">1886</subfield><subfield code="g">1912</subfield><subfield code="2">edtf</subfield></datafield>
    <datafield tag="100" ind1="1" ind2=" "><subfield code="6">880-01</subfield><subfield code="a">石川, 啄木,</subfield><subfield code="d">1886-1912</subfield></datafield>
    <datafield tag="374" ind1=" " ind2=" "><subfield code="a">歌人</subfield></datafield>
    <datafield tag="400" ind1="1" ind2=" "><subfield code="6">880-02</subfield><subfield code="a">石川, 一</subfield></datafield>
    <datafield tag="670" ind1=" " ind2=" "><subfield code="a">一握の砂</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">100-01/$1</subfield><subfield code="a">イシカワ, タクボク,</subfield><subfield code="d">1886-1912</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">100-01/(B</subfield><subfield code="a">Ishikawa, Takuboku,</subfield><subfield code="d">1886-1912</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">400-02/$1</subfield><subfield code="a">イシカワ, ハジメ</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">400-02/(B</subfield><subfield code="a">Ishikawa, Hajime</subfield></datafield>
  </record>
  <record>
    <leader>00000nz  a2200000n  4500</leader>
    <controlfield tag="001">99000151</controlfield>
    <controlfield tag="003">JTNDL</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="040" ind1=" " ind2=" "><subfield code="a">JTNDL</subfield><subfield code="b">jpn</subfield><subfield code="c">JTNDL</subfield></datafield>
    <datafield tag="046" ind1=" " ind2=" "><subfield code="f">1878</subfield><subfield code="g">1942</subfield><subfield code="2">edtf</subfield></datafield>
    <datafield tag="100" ind1="1" ind2=" "><subfield code="6">880-01</subfield><subfield code="a">與謝野, 晶子,</subfield><subfield code="d">1878-1942</subfield></datafield>
    <datafield tag="374" ind1=" " ind2=" "><subfield code="a">歌人</subfield></datafield>
    <datafield tag="400" ind1="1" ind2=" "><subfield code="6">880-02</subfield><subfield code="a">鳳, 晶子</subfield></datafield>
    <datafield tag="400" ind1="1" ind2=" "><subfield code="6">880-03</subfield><subfield code="a">与謝野, 晶子</subfield></datafield>
    <datafield tag="670" ind1=" " ind2=" "><subfield code="a">みだれ髪</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">100-01/$1</subfield><subfield code="a">ヨサノ, アキコ,</subfield><subfield code="d">1878-1942</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">100-01/(B</subfield><subfield code="a">Yosano, Akiko,</subfield><subfield code="d">1878-1942</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">400-02/$1</subfield><subfield code="a">ホウ, アキコ</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">400-02/(B</subfield><subfield code="a">Ho, Akiko</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">400-03/$1</subfield><subfield code="a">ヨサノ, アキコ</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">400-03/(B</subfield><subfield code="a">Yosano, Akiko</subfield></datafield>
  </record>
  <record>
    <leader>00000nz  a2200000n  4500</leader>
    <controlfield tag="001">99000161</controlfield>
    <controlfield tag="003">JTNDL</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="040" ind1=" " ind2=" "><subfield code="a">JTNDL</subfield><subfield code="b">jpn</subfield><subfield code="c">JTNDL</subfield></datafield>
    <datafield tag="046" ind1=" " ind2=" "><subfield code="f">1882</subfield><subfield code="g">1953</subfield><subfield code="2">edtf</subfield></datafield>
    <datafield tag="100" ind1="1" ind2=" "><subfield code="6">880-01</subfield><subfield code="a">齋藤, 茂吉,</subfield><subfield code="d">1882-1953</subfield></datafield>
    <datafield tag="374" ind1=" " ind2=" "><subfield code="a">歌人</subfield></datafield>
    <datafield tag="400" ind1="1" ind2=" "><subfield code="6">880-02</subfield><subfield code="a">斎藤, 茂吉</subfield></datafield>
    <datafield tag="670" ind1=" " ind2=" "><subfield code="a">赤光</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">100-01/$1</subfield><subfield code="a">サイトウ, モキチ,</subfield><subfield code="d">1882-1953</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">100-01/(B</subfield><subfield code="a">Saito, Mokichi,</subfield><subfield code="d">1882-1953</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">400-02/$1</subfield><subfield code="a">サイトウ, モキチ</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">400-02/(B</subfield><subfield code="a">Saito, Mokichi</subfield></datafield>
  </record>
  <record>
    <leader>00000nz  a2200000n  4500</leader>
    <controlfield tag="001">99000171</controlfield>
    <controlfield tag="003">JTNDL</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="040" ind1=" " ind2=" "><subfield code="a">JTNDL</subfield><subfield code="b">jpn</subfield><subfield code="c">JTNDL</subfield></datafield>
    <datafield tag="046" ind1=" " ind2=" "><subfield code="f">1871</subfield><subfield code="g">1908</subfield><subfield code="2">edtf</subfield></datafield>
    <datafield tag="100" ind1="1" ind2=" "><subfield code="6">880-01</subfield><subfield code="a">國木田, 独歩,</subfield><subfield code="d">1871-1908</subfield></datafield>
    <datafield tag="374" ind1=" " ind2=" "><subfield code="a">小説家</subfield></datafield>
    <datafield tag="400" ind1="1" ind2=" "><subfield code="6">880-02</subfield><subfield code="a">国木田, 独歩</subfield></datafield>
    <datafield tag="670" ind1=" " ind2=" "><subfield code="a">武蔵野</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">100-01/$1</subfield><subfield code="a">クニキダ, ドッポ,</subfield><subfield code="d">1871-1908</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">100-01/(B</subfield><subfield code="a">Kunikida, Doppo,</subfield><subfield code="d">1871-1908</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">400-02/$1</subfield><subfield code="a">クニキダ, ドッポ</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">400-02/(B</subfield><subfield code="a">Kunikida, Doppo</subfield></datafield>
  </record>
  <record>
    <leader>00000nz  a2200000n  4500</leader>
    <controlfield tag="001">99000181</controlfield>
    <controlfield tag="003">JTNDL</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="040" ind1=" " ind2=" "><subfield code="a">JTNDL</subfield><subfield code="b">jpn</subfield><subfield code="c">JTNDL</subfield></datafield>
    <datafield tag="046" ind1=" " ind2=" "><subfield code="f">1875</subfield><subfield code="g">1962</subfield><subfield code="2">edtf</subfield></datafield>
    <datafield tag="100" ind1="1" ind2=" "><subfield code="6">880-01</subfield><subfield code="a">柳田, 國男,</subfield><subfield code="d">1875-1962</subfield></datafield>
    <datafield tag="374" ind1=" " ind2=" "><subfield code="a">民俗学者</subfield></datafield>
    <datafield tag="400" ind1="1" ind2=" "><subfield code="6">880-02</subfield><subfield code="a">松岡, 國男</subfield></datafield>
    <datafield tag="400" ind1="1" ind2=" "><subfield code="6">880-03</subfield><subfield code="a">柳田, 国男</subfield></datafield>
    <datafield tag="670" ind1=" " ind2=" "><subfield code="a">遠野物語</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">100-01/$1</subfield><subfield code="a">ヤナギタ, クニオ,</subfield><subfield code="d">1875-1962</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">100-01/(B</subfield><subfield code="a">Yanagita, Kunio,</subfield><subfield code="d">1875-1962</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">400-02/$1</subfield><subfield code="a">マツオカ, クニオ</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">400-02/(B</subfield><subfield code="a">Matsuoka, Kunio</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">400-03/$1</subfield><subfield code="a">ヤナギタ, クニオ</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">400-03/(B</subfield><subfield code="a">Yanagita, Kunio</subfield></datafield>
  </record>
  <record>
    <leader>00000nz  a2200000n  4500</leader>
    <controlfield tag="001">99000191</controlfield>
    <controlfield tag="003">JTNDL</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="040" ind1=" " ind2=" "><subfield code="a">JTNDL</subfield><subfield code="b">jpn</subfield><subfield code="c">JTNDL</subfield></datafield>
    <datafield tag="046" ind1=" " ind2=" "><subfield code="f">1835</subfield><subfield code="g">1901</subfield><subfield code="2">edtf</subfield></datafield>
    <datafield tag="100" ind1="1" ind2=" "><subfield code="6">880-01</subfield><subfield code="a">福澤, 諭吉,</subfield><subfield code="d">1835-1901</subfield></datafield>
    <datafield tag="374" ind1=" " ind2=" "><subfield code="a">教育者</subfield></datafield>
    <datafield tag="400" ind1="1" ind2=" "><subfield code="6">880-02</subfield><subfield code="a">福沢, 諭吉</subfield></datafield>
    <datafield tag="670" ind1=" " ind2=" "><subfield code="a">学問のすゝめ</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">100-01/$1</subfield><subfield code="a">フクザワ, ユキチ,</subfield><subfield code="d">1835-1901</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">100-01/(B</subfield><subfield code="a">Fukuzawa, Yukichi,</subfield><subfield code="d">1835-1901</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">400-02/$1</subfield><subfield code="a">フクザワ, ユキチ</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">400-02/(B</subfield><subfield code="a">Fukuzawa, Yukichi</subfield></datafield>
  </record>
  <record>
    <leader>00000nz  a2200000n  4500</leader>
    <controlfield tag="001">99000201</controlfield>
    <controlfield tag="003">JTNDL</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="040" ind1=" " ind2=" "><subfield code="a">JTNDL</subfield><subfield code="b">jpn</subfield><subfield code="c">JTNDL</subfield></datafield>
    <datafield tag="046" ind1=" " ind2=" "><subfield code="f">1840</subfield><subfield code="g">1931</subfield><subfield code="2">edtf</subfield></datafield>
    <datafield tag="100" ind1="1" ind2=" "><subfield code="6">880-01</subfield><subfield code="a">澁澤, 榮一,</subfield><subfield code="d">1840-1931</subfield></datafield>
    <datafield tag="374" ind1=" " ind2=" "><subfield code="a">実業家</subfield></datafield>
    <datafield tag="400" ind1="1" ind2=" "><subfield code="6">880-02</subfield><subfield code="a">渋沢, 栄一</subfield></datafield>
    <datafield tag="670" ind1=" " ind2=" "><subfield code="a">論語と算盤</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">100-01/$1</subfield><subfield code="a">シブサワ, エイイチ,</subfield><subfield code="d">1840-1931</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">100-01/(B</subfield><subfield code="a">Shibusawa, Eiichi,</subfield><subfield code="d">1840-1931</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">400-02/$1</subfield><subfield code="a">シブサワ, エイイチ</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">400-02/(B</subfield><subfield code="a">Shibusawa, Eiichi</subfield></datafield>
  </record>
  <record>
    <leader>00000nz  a2200000n  4500</leader>
    <controlfield tag="001">99000221</controlfield>
    <controlfield tag="003">JTNDL</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="040" ind1=" " ind2=" "><subfield code="a">JTNDL</subfield><subfield code="b">jpn</subfield><subfield code="c">JTNDL</subfield></datafield>
    <datafield tag="046" ind1=" " ind2=" "><subfield code="f">1889</subfield><subfield code="g">1971</subfield><subfield code="2">edtf</subfield></datafield>
    <datafield tag="100" ind1="1" ind2=" "><subfield code="6">880-01</subfield><subfield code="a">内田, 百閒,</subfield><subfield code="d">1889-1971</subfield></datafield>
    <datafield tag="374" ind1=" " ind2=" "><subfield code="a">随筆家</subfield></datafield>
    <datafield tag="400" ind1="1" ind2=" "><subfield code="6">880-02</subfield><subfield code="a">内田, 百間</subfield></datafield>
    <datafield tag="670" ind1=" " ind2=" "><subfield code="a">阿房列車</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">100-01/$1</subfield><subfield code="a">ウチダ, ヒャッケン,</subfield><subfield code="d">1889-1971</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">100-01/(B</subfield><subfield code="a">Uchida, Hyakken,</subfield><subfield code="d">1889-1971</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">400-02/$1</subfield><subfield code="a">ウチダ, ヒャッケン</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">400-02/(B</subfield><subfield code="a">Uchida, Hyakken</subfield></datafield>
  </record>
  <record>
    <leader>00000nz  a2200000n  4500</leader>
    <controlfield tag="001">99000231</controlfield>
    <controlfield tag="003">JTNDL</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="040" ind1=" " ind2=" "><subfield code="a">JTNDL</subfield><subfield code="b">jpn</subfield><subfield code="c">JTNDL</subfield></datafield>
    <datafield tag="046" ind1=" " ind2=" "><subfield code="f">1883</subfield><subfield code="g">1956</subfield><subfield code="2">edtf</subfield></datafield>
    <datafield tag="100" ind1="1" ind2=" "><subfield code="6">880-01</subfield><subfield code="a">高村, 光太郎,</subfield><subfield code="d">1883-1956</subfield></datafield>
    <datafield tag="374" ind1=" " ind2=" "><subfield code="a">詩人</subfield></datafield>
    <datafield tag="670" ind1=" " ind2=" "><subfield code="a">智恵子抄</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">100-01/$1</subfield><subfield code="a">タカムラ, コウタロウ,</subfield><subfield code="d">1883-1956</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">100-01/(B</subfield><subfield code="a">Takamura, Kotaro,</subfield><subfield code="d">1883-1956</subfield></datafield>
  </record>
  <record>
    <leader>00000nz  a2200000n  4500</leader>
    <controlfield tag="001">99000241</controlfield>
    <controlfield tag="003">JTNDL</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="040" ind1=" " ind2=" "><subfield code="a">JTNDL</subfield><subfield code="b">jpn</subfield><subfield code="c">JTNDL</subfield></datafield>
    <datafield tag="046" ind1=" " ind2=" "><subfield code="f">1894</subfield><subfield code="g">1965</subfield><subfield code="2">edtf</subfield></datafield>
    <datafield tag="100" ind1="1" ind2=" "><subfield code="6">880-01</subfield><subfield code="a">江戸川, 乱歩,</subfield><subfield code="d">1894-1965</subfield></datafield>
    <datafield tag="374" ind1=" " ind2=" "><subfield code="a">小説家</subfield></datafield>
    <datafield tag="400" ind1="1" ind2=" "><subfield code="6">880-02</subfield><subfield code="a">平井, 太郎</subfield></datafield>
    <datafield tag="670" ind1=" " ind2=" "><subfield code="a">怪人二十面相</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">100-01/$1</subfield><subfield code="a">エドガワ, ランポ,</subfield><subfield code="d">1894-1965</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">100-01/(B</subfield><subfield code="a">Edogawa, Ranpo,</subfield><subfield code="d">1894-1965</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">400-02/$1</subfield><subfield code="a">ヒライ, タロウ</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">400-02/(B</subfield><subfield code="a">Hirai, Taro</subfield></datafield>
  </record>
  <record>
    <leader>00000nz  a2200000n  4500</leader>
    <controlfield tag="001">99000251</controlfield>
    <controlfield tag="003">JTNDL</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="040" ind1=" " ind2=" "><subfield code="a">JTNDL</subfield><subfield code="b">jpn</subfield><subfield code="c">JTNDL</subfield></datafield>
    <datafield tag="046" ind1=" " ind2=" "><subfield code="f">1888</subfield><subfield code="g">1948</subfield><subfield code="2">edtf</subfield></datafield>
    <datafield tag="100" ind1="1" ind2=" "><subfield code="6">880-01</subfield><subfield code="a">菊池, 寛,</subfield><subfield code="d">1888-1948</subfield></datafield>
    <datafield tag="374" ind1=" " ind2=" "><subfield code="a">小説家</subfield></datafield>
    <datafield tag="670" ind1=" " ind2=" "><subfield code="a">恩讐の彼方に</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">100-01/$1</subfield><subfield code="a">キクチ, カン,</subfield><subfield code="d">1888-1948</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">100-01/(B</subfield><subfield code="a">Kikuchi, Kan,</subfield><subfield code="d">1888-1948</subfield></datafield>
  </record>
  <record>
    <leader>00000nz  a2200000n  4500</leader>
    <controlfield tag="001">99000261</controlfield>
    <controlfield tag="003">JTNDL</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="040" ind1=" " ind2=" "><subfield code="a">JTNDL</subfield><subfield code="b">jpn</subfield><subfield code="c">JTNDL</subfield></datafield>
    <datafield tag="046" ind1=" " ind2=" "><subfield code="f">1898</subfield><subfield code="g">1947</subfield><subfield code="2">edtf</subfield></datafield>
    <datafield tag="100" ind1="1" ind2=" "><subfield code="6">880-01</subfield><subfield code="a">横光, 利一,</subfield><subfield code="d">1898-1947</subfield></datafield>
    <datafield tag="374" ind1=" " ind2=" "><subfield code="a">小説家</subfield></datafield>
    <datafield tag="670" ind1=" " ind2=" "><subfield code="a">機械</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">100-01/$1</subfield><subfield code="a">ヨコミツ, リイチ,</subfield><subfield code="d">1898-1947</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">100-01/(B</subfield><subfield code="a">Yokomitsu, Riichi,</subfield><subfield code="d">1898-1947</subfield></datafield>
  </record>
  <record>
    <leader>00000nz  a2200000n  4500</leader>
    <controlfield tag="001">99000271</controlfield>
    <controlfield tag="003">JTNDL</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="040" ind1=" " ind2=" "><subfield code="a">JTNDL</subfield><subfield code="b">jpn</subfield><subfield code="c">JTNDL</subfield></datafield>
    <datafield tag="046" ind1=" " ind2=" "><subfield code="f">1909</subfield><subfield code="g">1942</subfield><subfield code="2">edtf</subfield></datafield>
    <datafield tag="100" ind1="1" ind2=" "><subfield code="6">880-01</subfield><subfield code="a">中島, 敦,</subfield><subfield code="d">1909-1942</subfield></datafield>
    <datafield tag="374" ind1=" " ind2=" "><subfield code="a">小説家</subfield></datafield>
    <datafield tag="670" ind1=" " ind2=" "><subfield code="a">山月記</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">100-01/$1</subfield><subfield code="a">ナカジマ, アツシ,</subfield><subfield code="d">1909-1942</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">100-01/(B</subfield><subfield code="a">Nakajima, Atsushi,</subfield><subfield code="d">1909-1942</subfield></datafield>
  </record>
  <record>
    <leader>00000nz  a2200000n  4500</leader>
    <controlfield tag="001">99000281</controlfield>
    <controlfield tag="003">JTNDL</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="040" ind1=" " ind2=" "><subfield code="a">JTNDL</subfield><subfield code="b">jpn</subfield><subfield code="c">JTNDL</subfield></datafield>
    <datafield tag="046" ind1=" " ind2=" "><subfield code="f">1883</subfield><subfield code="g">1971</subfield><subfield code="2">edtf</subfield></datafield>
    <datafield tag="100" ind1="1" ind2=" "><subfield code="6">880-01</subfield><subfield code="a">志賀, 直哉,</subfield><subfield code="d">1883-1971</subfield></datafield>
    <datafield tag="374" ind1=" " ind2=" "><subfield code="a">小説家</subfield></datafield>
    <datafield tag="670" ind1=" " ind2=" "><subfield code="a">暗夜行路</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">100-01/$1</subfield><subfield code="a">シガ, ナオヤ,</subfield><subfield code="d">1883-1971</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">100-01/(B</subfield><subfield code="a">Shiga, Naoya,</subfield><subfield code="d">1883-1971</subfield></datafield>
  </record>
  <record>
    <leader>00000nz  a2200000n  4500</leader>
    <controlfield tag="001">99000291</controlfield>
    <controlfield tag="003">JTNDL</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="040" ind1=" " ind2=" "><subfield code="a">JTNDL</subfield><subfield code="b">jpn</subfield><subfield code="c">JTNDL</subfield></datafield>
    <datafield tag="046" ind1=" " ind2=" "><subfield code="f">1879</subfield><subfield code="g">1959</subfield><subfield code="2">edtf</subfield></datafield>
    <datafield tag="100" ind1="1" ind2=" "><subfield code="6">880-01</subfield><subfield code="a">永井, 荷風,</subfield><subfield code="d">1879-1959</subfield></datafield>
    <datafield tag="374" ind1=" " ind2=" "><subfield code="a">小説家</subfield></datafield>
    <datafield tag="400" ind1="1" ind2=" "><subfield code="6">880-02</subfield><subfield code="a">永井, 壮吉</subfield></datafield>
    <datafield tag="670" ind1=" " ind2=" "><subfield code="a">濹東綺譚</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">100-01/$1</subfield><subfield code="a">ナガイ, カフウ,</subfield><subfield code="d">1879-1959</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">100-01/(B</subfield><subfield code="a">Nagai, Kafu,</subfield><subfield code="d">1879-1959</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">400-02/$1</subfield><subfield code="a">ナガイ, ソウキチ</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">400-02/(B</subfield><subfield code="a">Nagai, Sokichi</subfield></datafield>
  </record>
  <record>
    <leader>00000nz  a2200000n  4500</leader>
    <controlfield tag="001">99000301</controlfield>
    <controlfield tag="003">JTNDL</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="040" ind1=" " ind2=" "><subfield code="a">JTNDL</subfield><subfield code="b">jpn</subfield><subfield code="c">JTNDL</subfield></datafield>
    <datafield tag="046" ind1=" " ind2=" "><subfield code="f">1864</subfield><subfield code="g">1909</subfield><subfield code="2">edtf</subfield></datafield>
    <datafield tag="100" ind1="1" ind2=" "><subfield code="6">880-01</subfield><subfield code="a">二葉亭, 四迷,</subfield><subfield code="d">1864-1909</subfield></datafield>
    <datafield tag="374" ind1=" " ind2=" "><subfield code="a">小説家</subfield></datafield>
    <datafield tag="400" ind1="1" ind2=" "><subfield code="6">880-02</subfield><subfield code="a">長谷川, 辰之助</subfield></datafield>
    <datafield tag="670" ind1=" " ind2=" "><subfield code="a">浮雲</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">100-01/$1</subfield><subfield code="a">フタバテイ, シメイ,</subfield><subfield code="d">1864-1909</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">100-01/(B</subfield><subfield code="a">Futabatei, Shimei,</subfield><subfield code="d">1864-1909</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">400-02/$1</subfield><subfield code="a">ハセガワ, タツノスケ</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">400-02/(B</subfield><subfield code="a">Hasegawa, Tatsunosuke</subfield></datafield>
  </record>
  <record>
    <leader>00000nz  a2200000n  4500</leader>
    <controlfield tag="001">99000311</controlfield>
    <controlfield tag="003">JTNDL</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="040" ind1=" " ind2=" "><subfield code="a">JTNDL</subfield><subfield code="b">jpn</subfield><subfield code="c">JTNDL</subfield></datafield>
    <datafield tag="046" ind1=" " ind2=" "><subfield code="f">1878</subfield><subfield code="g">1935</subfield><subfield code="2">edtf</subfield></datafield>
    <datafield tag="100" ind1="1" ind2=" "><subfield code="6">880-01</subfield><subfield code="a">寺田, 寅彦,</subfield><subfield code="d">1878-1935</subfield></datafield>
    <datafield tag="374" ind1=" " ind2=" "><subfield code="a">物理学者</subfield></datafield>
    <datafield tag="500" ind1="1" ind2=" "><subfield code="6">880-02</subfield><subfield code="w">r</subfield><subfield code="i">筆名</subfield><subfield code="a">吉村, 冬彦,</subfield><subfield code="d">1878-1935</subfield><subfield code="0">99000321</subfield></datafield>
    <datafield tag="670" ind1=" " ind2=" "><subfield code="a">柿の種</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">100-01/$1</subfield><subfield code="a">テラダ, トラヒコ,</subfield><subfield code="d">1878-1935</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">100-01/(B</subfield><subfield code="a">Terada, Torahiko,</subfield><subfield code="d">1878-1935</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">500-02/$1</subfield><subfield code="a">ヨシムラ, フユヒコ,</subfield><subfield code="d">1878-1935</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">500-02/(B</subfield><subfield code="a">Yoshimura, Fuyuhiko,</subfield><subfield code="d">1878-1935</subfield></datafield>
  </record>
  <record>
    <leader>00000nz  a2200000n  4500</leader>
    <controlfield tag="001">99000321</controlfield>
    <controlfield tag="003">JTNDL</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="040" ind1=" " ind2=" "><subfield code="a">JTNDL</subfield><subfield code="b">jpn</subfield><subfield code="c">JTNDL</subfield></datafield>
    <datafield tag="046" ind1=" " ind2=" "><subfield code="f">1878</subfield><subfield code="g">1935</subfield><subfield code="2">edtf</subfield></datafield>
    <datafield tag="100" ind1="1" ind2=" "><subfield code="6">880-01</subfield><subfield code="a">吉村, 冬彦,</subfield><subfield code="d">1878-1935</subfield></datafield>
    <datafield tag="374" ind1=" " ind2=" "><subfield code="a">随筆家</subfield></datafield>
    <datafield tag="500" ind1="1" ind2=" "><subfield code="6">880-02</subfield><subfield code="w">r</subfield><subfield code="i">本名</subfield><subfield code="a">寺田, 寅彦,</subfield><subfield code="d">1878-1935</subfield><subfield code="0">99000311</subfield></datafield>
    <datafield tag="670" ind1=" " ind2=" "><subfield code="a">冬彦集</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">100-01/$1</subfield><subfield code="a">ヨシムラ, フユヒコ,</subfield><subfield code="d">1878-1935</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">100-01/(B</subfield><subfield code="a">Yoshimura, Fuyuhiko,</subfield><subfield code="d">1878-1935</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">500-02/$1</subfield><subfield code="a">テラダ, トラヒコ,</subfield><subfield code="d">1878-1935</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">500-02/(B</subfield><subfield code="a">Terada, Torahiko,</subfield><subfield code="d">1878-1935</subfield></datafield>
  </record>
  <record>
    <leader>00000nz  a2200000n  4500</leader>
    <controlfield tag="001">99000331</controlfield>
    <controlfield tag="003">JTNDL</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="040" ind1=" " ind2=" "><subfield code="a">JTNDL</subfield><subfield code="b">jpn</subfield><subfield code="c">JTNDL</subfield></datafield>
    <datafield tag="046" ind1=" " ind2=" "><subfield code="f">1953</subfield><subfield code="g">2009</subfield><subfield code="2">edtf</subfield></datafield>
    <datafield tag="100" ind1="1" ind2=" "><subfield code="6">880-01</subfield><subfield code="a">栗本, 薫,</subfield><subfield code="d">1953-2009</subfield></datafield>
    <datafield tag="374" ind1=" " ind2=" "><subfield code="a">小説家</subfield></datafield>
    <datafield tag="500" ind1="1" ind2=" "><subfield code="6">880-02</subfield><subfield code="a">中島, 梓,</subfield><subfield code="d">1953-2009</subfield><subfield code="0">99000341</subfield></datafield>
    <datafield tag="670" ind1=" " ind2=" "><subfield code="a">グイン・サーガ</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">100-01/$1</subfield><subfield code="a">クリモト, カオル,</subfield><subfield code="d">1953-2009</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">100-01/(B</subfield><subfield code="a">Kurimoto, Kaoru,</subfield><subfield code="d">1953-2009</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">500-02/$1</subfield><subfield code="a">ナカジマ, アズサ,</subfield><subfield code="d">1953-2009</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">500-02/(B</subfield><subfield code="a">Nakajima, Azusa,</subfield><subfield code="d">1953-2009</subfield></datafield>
  </record>
  <record>
    <leader>00000nz  a2200000n  4500</leader>
    <controlfield tag="001">99000341</controlfield>
    <controlfield tag="003">JTNDL</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="040" ind1=" " ind2=" "><subfield code="a">JTNDL</subfield><subfield code="b">jpn</subfield><subfield code="c">JTNDL</subfield></datafield>
    <datafield tag="046" ind1=" " ind2=" "><subfield code="f">1953</subfield><subfield code="g">2009</subfield><subfield code="2">edtf</subfield></datafield>
    <datafield tag="100" ind1="1" ind2=" "><subfield code="6">880-01</subfield><subfield code="a">中島, 梓,</subfield><subfield code="d">1953-2009</subfield></datafield>
    <datafield tag="374" ind1=" " ind2=" "><subfield code="a">評論家</subfield></datafield>
    <datafield tag="500" ind1="1" ind2=" "><subfield code="6">880-02</subfield><subfield code="a">栗本, 薫,</subfield><subfield code="d">1953-2009</subfield><subfield code="0">99000331</subfield></datafield>
    <datafield tag="670" ind1=" " ind2=" "><subfield code="a">文学の輪郭</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">100-01/$1</subfield><subfield code="a">ナカジマ, アズサ,</subfield><subfield code="d">1953-2009</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">100-01/(B</subfield><subfield code="a">Nakajima, Azusa,</subfield><subfield code="d">1953-2009</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">500-02/$1</subfield><subfield code="a">クリモト, カオル,</subfield><subfield code="d">1953-2009</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">500-02/(B</subfield><subfield code="a">Kurimoto, Kaoru,</subfield><subfield code="d">1953-2009</subfield></datafield>
  </record>
  <record>
    <leader>00000nz  a2200000n  4500</leader>
    <controlfield tag="001">99000351</controlfield>
    <controlfield tag="003">JTNDL</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="040" ind1=" " ind2=" "><subfield code="a">JTNDL</subfield><subfield code="b">jpn</subfield><subfield code="c">JTNDL</subfield></datafield>
    <datafield tag="046" ind1=" " ind2=" "><subfield code="f">1929</subfield><subfield code="g">1989</subfield><subfield code="2">edtf</subfield></datafield>
    <datafield tag="100" ind1="1" ind2=" "><subfield code="6">880-01</subfield><subfield code="a">色川, 武大,</subfield><subfield code="d">1929-1989</subfield></datafield>
    <datafield tag="374" ind1=" " ind2=" "><subfield code="a">小説家</subfield></datafield>
    <datafield tag="500" ind1="1" ind2=" "><subfield code="6">880-02</subfield><subfield code="w">r</subfield><subfield code="i">筆名</subfield><subfield code="a">阿佐田, 哲也,</subfield><subfield code="d">1929-1989</subfield><subfield code="0">99000361</subfield></datafield>
    <datafield tag="670" ind1=" " ind2=" "><subfield code="a">狂人日記</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">100-01/$1</subfield><subfield code="a">イロカワ, タケヒロ,</subfield><subfield code="d">1929-1989</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">100-01/(B</subfield><subfield code="a">Irokawa, Takehiro,</subfield><subfield code="d">1929-1989</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">500-02/$1</subfield><subfield code="a">アサダ, テツヤ,</subfield><subfield code="d">1929-1989</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">500-02/(B</subfield><subfield code="a">Asada, Tetsuya,</subfield><subfield code="d">1929-1989</subfield></datafield>
  </record>
  <record>
    <leader>00000nz  a2200000n  4500</leader>
    <controlfield tag="001">99000361</controlfield>
    <controlfield tag="003">JTNDL</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="040" ind1=" " ind2=" "><subfield code="a">JTNDL</subfield><subfield code="b">jpn</subfield><subfield code="c">JTNDL</subfield></datafield>
    <datafield tag="046" ind1=" " ind2=" "><subfield code="f">1929</subfield><subfield code="g">1989</subfield><subfield code="2">edtf</subfield></datafield>
    <datafield tag="100" ind1="1" ind2=" "><subfield code="6">880-01</subfield><subfield code="a">阿佐田, 哲也,</subfield><subfield code="d">1929-1989</subfield></datafield>
    <datafield tag="374" ind1=" " ind2=" "><subfield code="a">小説家</subfield></datafield>
    <datafield tag="500" ind1="1" ind2=" "><subfield code="6">880-02</subfield><subfield code="w">r</subfield><subfield code="i">本名</subfield><subfield code="a">色川, 武大,</subfield><subfield code="d">1929-1989</subfield><subfield code="0">99000351</subfield></datafield>
    <datafield tag="670" ind1=" " ind2=" "><subfield code="a">麻雀放浪記</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">100-01/$1</subfield><subfield code="a">アサダ, テツヤ,</subfield><subfield code="d">1929-1989</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">100-01/(B</subfield><subfield code="a">Asada, Tetsuya,</subfield><subfield code="d">1929-1989</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">500-02/$1</subfield><subfield code="a">イロカワ, タケヒロ,</subfield><subfield code="d">1929-1989</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">500-02/(B</subfield><subfield code="a">Irokawa, Takehiro,</subfield><subfield code="d">1929-1989</subfield></datafield>
  </record>
  <record>
    <leader>00000nz  a2200000n  4500</leader>
    <controlfield tag="001">99000371</controlfield>
    <controlfield tag="003">JTNDL</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="040" ind1=" " ind2=" "><subfield code="a">JTNDL</subfield><subfield code="b">jpn</subfield><subfield code="c">JTNDL</subfield></datafield>
    <datafield tag="046" ind1=" " ind2=" "><subfield code="f">1878</subfield><subfield code="g">1967</subfield><subfield code="2">edtf</subfield></datafield>
    <datafield tag="100" ind1="1" ind2=" "><subfield code="6">880-01</subfield><subfield code="a">吉田, 茂,</subfield><subfield code="d">1878-1967</subfield></datafield>
    <datafield tag="374" ind1=" " ind2=" "><subfield code="a">政治家</subfield></datafield>
    <datafield tag="667" ind1=" " ind2=" "><subfield code="a">厚生大臣を務めた吉田茂(1885-1954)とは別人</subfield></datafield>
    <datafield tag="670" ind1=" " ind2=" "><subfield code="a">回想十年</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">100-01/$1</subfield><subfield code="a">ヨシダ, シゲル,</subfield><subfield code="d">1878-1967</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">100-01/(B</subfield><subfield code="a">Yoshida, Shigeru,</subfield><subfield code="d">1878-1967</subfield></datafield>
  </record>
  <record>
    <leader>00000nz  a2200000n  4500</leader>
    <controlfield tag="001">99000381</controlfield>
    <controlfield tag="003">JTNDL</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="040" ind1=" " ind2=" "><subfield code="a">JTNDL</subfield><subfield code="b">jpn</subfield><subfield code="c">JTNDL</subfield></datafield>
    <datafield tag="046" ind1=" " ind2=" "><subfield code="f">1885</subfield><subfield code="g">1954</subfield><subfield code="2">edtf</subfield></datafield>
    <datafield tag="100" ind1="1" ind2=" "><subfield code="6">880-01</subfield><subfield code="a">吉田, 茂,</subfield><subfield code="d">1885-1954</subfield></datafield>
    <datafield tag="374" ind1=" " ind2=" "><subfield code="a">内務官僚</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">100-01/$1</subfield><subfield code="a">ヨシダ, シゲル,</subfield><subfield code="d">1885-1954</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">100-01/(B</subfield><subfield code="a">Yoshida, Shigeru,</subfield><subfield code="d">1885-1954</subfield></datafield>
  </record>
  <record>
    <leader>00000nz  a2200000n  4500</leader>
    <controlfield tag="001">99000391</controlfield>
    <controlfield tag="003">JTNDL</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="040" ind1=" " ind2=" "><subfield code="a">JTNDL</subfield><subfield code="b">jpn</subfield><subfield code="c">JTNDL</subfield></datafield>
    <datafield tag="046" ind1=" " ind2=" "><subfield code="f">1902</subfield><subfield code="g">1983</subfield><subfield code="2">edtf</subfield></datafield>
    <datafield tag="100" ind1="1" ind2=" "><subfield code="6">880-01</subfield><subfield code="a">小林, 秀雄,</subfield><subfield code="d">1902-1983</subfield></datafield>
    <datafield tag="374" ind1=" " ind2=" "><subfield code="a">評論家</subfield></datafield>
    <datafield tag="670" ind1=" " ind2=" "><subfield code="a">無常といふ事</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">100-01/$1</subfield><subfield code="a">コバヤシ, ヒデオ,</subfield><subfield code="d">1902-1983</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">100-01/(B</subfield><subfield code="a">Kobayashi, Hideo,</subfield><subfield code="d">1902-1983</subfield></datafield>
  </record>
  <record>
    <leader>00000nz  a2200000n  4500</leader>
    <controlfield tag="001">99000401</controlfield>
    <controlfield tag="003">JTNDL</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="040" ind1=" " ind2=" "><subfield code="a">JTNDL</subfield><subfield code="b">jpn</subfield><subfield code="c">JTNDL</subfield></datafield>
    <datafield tag="046" ind1=" " ind2=" "><subfield code="f">1931</subfield><subfield code="g">2017</subfield><subfield code="2">edtf</subfield></datafield>
    <datafield tag="100" ind1="1" ind2=" "><subfield code="6">880-01</subfield><subfield code="a">小林, 秀雄,</subfield><subfield code="d">1931-2017</subfield></datafield>
    <datafield tag="374" ind1=" " ind2=" "><subfield code="a">作曲家</subfield></datafield>
    <datafield tag="670" ind1=" " ind2=" "><subfield code="a">落葉松</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">100-01/$1</subfield><subfield code="a">コバヤシ, ヒデオ,</subfield><subfield code="d">1931-2017</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">100-01/(B</subfield><subfield code="a">Kobayashi, Hideo,</subfield><subfield code="d">1931-2017</subfield></datafield>
  </record>
  <record>
    <leader>00000nz  a2200000n  4500</leader>
    <controlfield tag="001">99000411</controlfield>
    <controlfield tag="003">JTNDL</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="040" ind1=" " ind2=" "><subfield code="a">JTNDL</subfield><subfield code="b">jpn</subfield><subfield code="c">JTNDL</subfield></datafield>
    <datafield tag="046" ind1=" " ind2=" "><subfield code="f">1894</subfield><subfield code="g">1949</subfield><subfield code="2">edtf</subfield></datafield>
    <datafield tag="100" ind1="1" ind2=" "><subfield code="6">880-01</subfield><subfield code="a">林家, 正蔵</subfield><subfield code="b">7代目,</subfield><subfield code="d">1894-1949</subfield></datafield>
    <datafield tag="374" ind1=" " ind2=" "><subfield code="a">落語家</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">100-01/$1</subfield><subfield code="a">ハヤシヤ, ショウゾウ</subfield><subfield code="b">7代目,</subfield><subfield code="d">1894-1949</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">100-01/(B</subfield><subfield code="a">Hayashiya, Shozo</subfield><subfield code="b">7代目,</subfield><subfield code="d">1894-1949</subfield></datafield>
  </record>
  <record>
    <leader>00000nz  a2200000n  4500</leader>
    <controlfield tag="001">99000421</controlfield>
    <controlfield tag="003">JTNDL</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="040" ind1=" " ind2=" "><subfield code="a">JTNDL</subfield><subfield code="b">jpn</subfield><subfield code="c">JTNDL</subfield></datafield>
    <datafield tag="046" ind1=" " ind2=" "><subfield code="f">1895</subfield><subfield code="g">1982</subfield><subfield code="2">edtf</subfield></datafield>
    <datafield tag="100" ind1="1" ind2=" "><subfield code="6">880-01</subfield><subfield code="a">林家, 正蔵</subfield><subfield code="b">8代目,</subfield><subfield code="d">1895-1982</subfield></datafield>
    <datafield tag="374" ind1=" " ind2=" "><subfield code="a">落語家</subfield></datafield>
    <datafield tag="400" ind1="1" ind2=" "><subfield code="6">880-02</subfield><subfield code="a">林家, 彦六</subfield></datafield>
    <datafield tag="670" ind1=" " ind2=" "><subfield code="a">正蔵一代</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">100-01/$1</subfield><subfield code="a">ハヤシヤ, ショウゾウ</subfield><subfield code="b">8代目,</subfield><subfield code="d">1895-1982</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">100-01/(B</subfield><subfield code="a">Hayashiya, Shozo</subfield><subfield code="b">8代目,</subfield><subfield code="d">1895-1982</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">400-02/$1</subfield><subfield code="a">ハヤシヤ, ヒコロク</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">400-02/(B</subfield><subfield code="a">Hayashiya, Hikoroku</subfield></datafield>
  </record>
  <record>
    <leader>00000nz  a2200000n  4500</leader>
    <controlfield tag="001">99000431</controlfield>
    <controlfield tag="003">JTNDL</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="040" ind1=" " ind2=" "><subfield code="a">JTNDL</subfield><subfield code="b">jpn</subfield><subfield code="c">JTNDL</subfield></datafield>
    <datafield tag="046" ind1=" " ind2=" "><subfield code="f">1791</subfield><subfield code="g">1859</subfield><subfield code="2">edtf</subfield></datafield>
    <datafield tag="100" ind1="1" ind2=" "><subfield code="6">880-01</subfield><subfield code="a">市川, 團十郎</subfield><subfield code="b">7代目,</subfield><subfield code="d">1791-1859</subfield></datafield>
    <datafield tag="374" ind1=" " ind2=" "><subfield code="a">歌舞伎俳優</subfield></datafield>
    <datafield tag="400" ind1="1" ind2=" "><subfield code="6">880-02</subfield><subfield code="a">市川, 団十郎</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">100-01/$1</subfield><subfield code="a">イチカワ, ダンジュウロウ</subfield><subfield code="b">7代目,</subfield><subfield code="d">1791-1859</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">100-01/(B</subfield><subfield code="a">Ichikawa, Danjuro</subfield><subfield code="b">7代目,</subfield><subfield code="d">1791-1859</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">400-02/$1</subfield><subfield code="a">イチカワ, ダンジュウロウ</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">400-02/(B</subfield><subfield code="a">Ichikawa, Danjuro</subfield></datafield>
  </record>
  <record>
    <leader>00000nz  a2200000n  4500</leader>
    <controlfield tag="001">99000441</controlfield>
    <controlfield tag="003">JTNDL</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="040" ind1=" " ind2=" "><subfield code="a">JTNDL</subfield><subfield code="b">jpn</subfield><subfield code="c">JTNDL</subfield></datafield>
    <datafield tag="046" ind1=" " ind2=" "><subfield code="f">1838</subfield><subfield code="g">1903</subfield><subfield code="2">edtf</subfield></datafield>
    <datafield tag="100" ind1="1" ind2=" "><subfield code="6">880-01</subfield><subfield code="a">市川, 團十郎</subfield><subfield code="b">9代目,</subfield><subfield code="d">1838-1903</subfield></datafield>
    <datafield tag="374" ind1=" " ind2=" "><subfield code="a">歌舞伎俳優</subfield></datafield>
    <datafield tag="400" ind1="1" ind2=" "><subfield code="6">880-02</subfield><subfield code="a">市川, 団十郎</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">100-01/$1</subfield><subfield code="a">イチカワ, ダンジュウロウ</subfield><subfield code="b">9代目,</subfield><subfield code="d">1838-1903</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">100-01/(B</subfield><subfield code="a">Ichikawa, Danjuro</subfield><subfield code="b">9代目,</subfield><subfield code="d">1838-1903</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">400-02/$1</subfield><subfield code="a">イチカワ, ダンジュウロウ</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">400-02/(B</subfield><subfield code="a">Ichikawa, Danjuro</subfield></datafield>
  </record>
  <record>
    <leader>00000nz  a2200000n  4500</leader>
    <controlfield tag="001">99000451</controlfield>
    <controlfield tag="003">JTNDL</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="040" ind1=" " ind2=" "><subfield code="a">JTNDL</subfield><subfield code="b">jpn</subfield><subfield code="c">JTNDL</subfield></datafield>
    <datafield tag="046" ind1=" " ind2=" "><subfield code="f">1890</subfield><subfield code="g">1973</subfield><subfield code="2">edtf</subfield></datafield>
    <datafield tag="100" ind1="1" ind2=" "><subfield code="6">880-01</subfield><subfield code="a">古今亭, 志ん生</subfield><subfield code="b">5代目,</subfield><subfield code="d">1890-1973</subfield></datafield>
    <datafield tag="374" ind1=" " ind2=" "><subfield code="a">落語家</subfield></datafield>
    <datafield tag="670" ind1=" " ind2=" "><subfield code="a">なめくじ艦隊</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">100-01/$1</subfield><subfield code="a">ココンテイ, シンショウ</subfield><subfield code="b">5代目,</subfield><subfield code="d">1890-1973</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">100-01/(B</subfield><subfield code="a">Kokontei, Shinsho</subfield><subfield code="b">5代目,</subfield><subfield code="d">1890-1973</subfield></datafield>
  </record>
  <record>
    <leader>00000nz  a2200000n  4500</leader>
    <controlfield tag="001">99000461</controlfield>
    <controlfield tag="003">JTNDL</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="040" ind1=" " ind2=" "><subfield code="a">JTNDL</subfield><subfield code="b">jpn</subfield><subfield code="c">JTNDL</subfield></datafield>
    <datafield tag="100" ind1="0" ind2=" "><subfield code="6">880-01</subfield><subfield code="a">紫式部</subfield></datafield>
    <datafield tag="374" ind1=" " ind2=" "><subfield code="a">物語作者</subfield></datafield>
    <datafield tag="670" ind1=" " ind2=" "><subfield code="a">源氏物語</subfield></datafield>
    <datafield tag="880" ind1="0" ind2=" "><subfield code="6">100-01/$1</subfield><subfield code="a">ムラサキ シキブ</subfield></datafield>
    <datafield tag="880" ind1="0" ind2=" "><subfield code="6">100-01/(B</subfield><subfield code="a">Murasaki shikibu</subfield></datafield>
  </record>
  <record>
    <leader>00000nz  a2200000n  4500</leader>
    <controlfield tag="001">99000471</controlfield>
    <controlfield tag="003">JTNDL</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="040" ind1=" " ind2=" "><subfield code="a">JTNDL</subfield><subfield code="b">jpn</subfield><subfield code="c">JTNDL</subfield></datafield>
    <datafield tag="100" ind1="0" ind2=" "><subfield code="6">880-01</subfield><subfield code="a">清少納言</subfield></datafield>
    <datafield tag="374" ind1=" " ind2=" "><subfield code="a">随筆家</subfield></datafield>
    <datafield tag="670" ind1=" " ind2=" "><subfield code="a">枕草子</subfield></datafield>
    <datafield tag="880" ind1="0" ind2=" "><subfield code="6">100-01/$1</subfield><subfield code="a">セイ ショウナゴン</subfield></datafield>
    <datafield tag="880" ind1="0" ind2=" "><subfield code="6">100-01/(B</subfield><subfield code="a">Sei shonagon</subfield></datafield>
  </record>
  <record>
    <leader>00000nz  a2200000n  4500</leader>
    <controlfield tag="001">99000481</controlfield>
    <controlfield tag="003">JTNDL</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="040" ind1=" " ind2=" "><subfield code="a">JTNDL</subfield><subfield code="b">jpn</subfield><subfield code="c">JTNDL</subfield></datafield>
    <datafield tag="046" ind1=" " ind2=" "><subfield code="f">0774</subfield><subfield code="g">0835</subfield><subfield code="2">edtf</subfield></datafield>
    <datafield tag="100" ind1="0" ind2=" "><subfield code="6">880-01</subfield><subfield code="a">空海,</subfield><subfield code="d">774-835</subfield></datafield>
    <datafield tag="374" ind1=" " ind2=" "><subfield code="a">僧</subfield></datafield>
    <datafield tag="400" ind1="0" ind2=" "><subfield code="6">880-02</subfield><subfield code="a">弘法大師</subfield></datafield>
    <datafield tag="670" ind1=" " ind2=" "><subfield code="a">三教指帰</subfield></datafield>
    <datafield tag="880" ind1="0" ind2=" "><subfield code="6">100-01/$1</subfield><subfield code="a">クウカイ,</subfield><subfield code="d">774-835</subfield></datafield>
    <datafield tag="880" ind1="0" ind2=" "><subfield code="6">100-01/(B</subfield><subfield code="a">Kukai,</subfield><subfield code="d">774-835</subfield></datafield>
    <datafield tag="880" ind1="0" ind2=" "><subfield code="6">400-02/$1</subfield><subfield code="a">コウボウ ダイシ</subfield></datafield>
    <datafield tag="880" ind1="0" ind2=" "><subfield code="6">400-02/(B</subfield><subfield code="a">Kobo daishi</subfield></datafield>
  </record>
  <record>
    <leader>00000nz  a2200000n  4500</leader>
    <controlfield tag="001">99000491</controlfield>
    <controlfield tag="003">JTNDL</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="040" ind1=" " ind2=" "><subfield code="a">JTNDL</subfield><subfield code="b">jpn</subfield><subfield code="c">JTNDL</subfield></datafield>
    <datafield tag="046" ind1=" " ind2=" "><subfield code="f">1173</subfield><subfield code="g">1262</subfield><subfield code="2">edtf</subfield></datafield>
    <datafield tag="100" ind1="0" ind2=" "><subfield code="6">880-01</subfield><subfield code="a">親鸞,</subfield><subfield code="d">1173-1262</subfield></datafield>
    <datafield tag="374" ind1=" " ind2=" "><subfield code="a">僧</subfield></datafield>
    <datafield tag="670" ind1=" " ind2=" "><subfield code="a">教行信証</subfield></datafield>
    <datafield tag="880" ind1="0" ind2=" "><subfield code="6">100-01/$1</subfield><subfield code="a">シンラン,</subfield><subfield code="d">1173-1262</subfield></datafield>
    <datafield tag="880" ind1="0" ind2=" "><subfield code="6">100-01/(B</subfield><subfield code="a">Shinran,</subfield><subfield code="d">1173-1262</subfield></datafield>
  </record>
  <record>
    <leader>00000nz  a2200000n  4500</leader>
    <controlfield tag="001">99000501</controlfield>
    <controlfield tag="003">JTNDL</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="040" ind1=" " ind2=" "><subfield code="a">JTNDL</subfield><subfield code="b">jpn</subfield><subfield code="c">JTNDL</subfield></datafield>
    <datafield tag="046" ind1=" " ind2=" "><subfield code="f">1644</subfield><subfield code="g">1694</subfield><subfield code="2">edtf</subfield></datafield>
    <datafield tag="100" ind1="1" ind2=" "><subfield code="6">880-01</subfield><subfield code="a">松尾, 芭蕉,</subfield><subfield code="d">1644-1694</subfield></datafield>
    <datafield tag="374" ind1=" " ind2=" "><subfield code="a">俳人</subfield></datafield>
    <datafield tag="400" ind1="1" ind2=" "><subfield code="6">880-02</subfield><subfield code="a">松尾, 桃青</subfield></datafield>
    <datafield tag="670" ind1=" " ind2=" "><subfield code="a">おくのほそ道</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">100-01/$1</subfield><subfield code="a">マツオ, バショウ,</subfield><subfield code="d">1644-1694</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">100-01/(B</subfield><subfield code="a">Matsuo, Basho,</subfield><subfield code="d">1644-1694</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">400-02/$1</subfield><subfield code="a">マツオ, トウセイ</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">400-02/(B</subfield><subfield code="a">Matsuo, Tosei</subfield></datafield>
  </record>
  <record>
    <leader>00000nz  a2200000n  4500</leader>
    <controlfield tag="001">99000511</controlfield>
    <controlfield tag="003">JTNDL</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="040" ind1=" " ind2=" "><subfield code="a">JTNDL</subfield><subfield code="b">jpn</subfield><subfield code="c">JTNDL</subfield></datafield>
    <datafield tag="046" ind1=" " ind2=" "><subfield code="f">1642</subfield><subfield code="g">1693</subfield><subfield code="2">edtf</subfield></datafield>
    <datafield tag="100" ind1="1" ind2=" "><subfield code="6">880-01</subfield><subfield code="a">井原, 西鶴,</subfield><subfield code="d">1642-1693</subfield></datafield>
    <datafield tag="374" ind1=" " ind2=" "><subfield code="a">浮世草子作者</subfield></datafield>
    <datafield tag="670" ind1=" " ind2=" "><subfield code="a">好色一代男</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">100-01/$1</subfield><subfield code="a">イハラ, サイカク,</subfield><subfield code="d">1642-1693</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">100-01/(B</subfield><subfield code="a">Ihara, Saikaku,</subfield><subfield code="d">1642-1693</subfield></datafield>
  </record>
  <record>
    <leader>00000nz  a2200000n  4500</leader>
    <controlfield tag="001">99000521</controlfield>
    <controlfield tag="003">JTNDL</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="040" ind1=" " ind2=" "><subfield code="a">JTNDL</subfield><subfield code="b">jpn</subfield><subfield code="c">JTNDL</subfield></datafield>
    <datafield tag="046" ind1=" " ind2=" "><subfield code="f">1730</subfield><subfield code="g">1801</subfield><subfield code="2">edtf</subfield></datafield>
    <datafield tag="100" ind1="1" ind2=" "><subfield code="6">880-01</subfield><subfield code="a">本居, 宣長,</subfield><subfield code="d">1730-1801</subfield></datafield>
    <datafield tag="374" ind1=" " ind2=" "><subfield code="a">国学者</subfield></datafield>
    <datafield tag="670" ind1=" " ind2=" "><subfield code="a">古事記伝</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">100-01/$1</subfield><subfield code="a">モトオリ, ノリナガ,</subfield><subfield code="d">1730-1801</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">100-01/(B</subfield><subfield code="a">Motoori, Norinaga,</subfield><subfield code="d">1730-1801</subfield></datafield>
  </record>
  <record>
    <leader>00000nz  a2200000n  4500</leader>
    <controlfield tag="001">99000531</controlfield>
    <controlfield tag="003">JTNDL</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="040" ind1=" " ind2=" "><subfield code="a">JTNDL</subfield><subfield code="b">jpn</subfield><subfield code="c">JTNDL</subfield></datafield>
    <datafield tag="046" ind1=" " ind2=" "><subfield code="f">1767</subfield><subfield code="g">1848</subfield><subfield code="2">edtf</subfield></datafield>
    <datafield tag="100" ind1="1" ind2=" "><subfield code="6">880-01</subfield><subfield code="a">曲亭, 馬琴,</subfield><subfield code="d">1767-1848</subfield></datafield>
    <datafield tag="374" ind1=" " ind2=" "><subfield code="a">読本作者</subfield></datafield>
    <datafield tag="400" ind1="1" ind2=" "><subfield code="6">880-02</subfield><subfield code="a">滝沢, 馬琴</subfield></datafield>
    <datafield tag="670" ind1=" " ind2=" "><subfield code="a">南総里見八犬伝</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">100-01/$1</subfield><subfield code="a">キョクテイ, バキン,</subfield><subfield code="d">1767-1848</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">100-01/(B</subfield><subfield code="a">Kyokutei, Bakin,</subfield><subfield code="d">1767-1848</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">400-02/$1</subfield><subfield code="a">タキザワ, バキン</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">400-02/(B</subfield><subfield code="a">Takizawa, Bakin</subfield></datafield>
  </record>
  <record>
    <leader>00000nz  a2200000n  4500</leader>
    <controlfield tag="001">99000541</controlfield>
    <controlfield tag="003">JTNDL</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="040" ind1=" " ind2=" "><subfield code="a">JTNDL</subfield><subfield code="b">jpn</subfield><subfield code="c">JTNDL</subfield></datafield>
    <datafield tag="046" ind1=" " ind2=" "><subfield code="f">1760</subfield><subfield code="g">1849</subfield><subfield code="2">edtf</subfield></datafield>
    <datafield tag="100" ind1="1" ind2=" "><subfield code="6">880-01</subfield><subfield code="a">葛飾, 北斎,</subfield><subfield code="d">1760-1849</subfield></datafield>
    <datafield tag="374" ind1=" " ind2=" "><subfield code="a">浮世絵師</subfield></datafield>
    <datafield tag="670" ind1=" " ind2=" "><subfield code="a">北斎漫画</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">100-01/$1</subfield><subfield code="a">カツシカ, ホクサイ,</subfield><subfield code="d">1760-1849</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">100-01/(B</subfield><subfield code="a">Katsushika, Hokusai,</subfield><subfield code="d">1760-1849</subfield></datafield>
  </record>
  <record>
    <leader>00000nz  a2200000n  4500</leader>
    <controlfield tag="001">99000551</controlfield>
    <controlfield tag="003">JTNDL</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="040" ind1=" " ind2=" "><subfield code="a">JTNDL</subfield><subfield code="b">jpn</subfield><subfield code="c">JTNDL</subfield></datafield>
    <datafield tag="046" ind1=" " ind2=" "><subfield code="f">1850</subfield><subfield code="g">1904</subfield><subfield code="2">edtf</subfield></datafield>
    <datafield tag="100" ind1="1" ind2=" "><subfield code="6">880-01</subfield><subfield code="a">小泉, 八雲,</subfield><subfield code="d">1850-1904</subfield></datafield>
    <datafield tag="374" ind1=" " ind2=" "><subfield code="a">随筆家</subfield></datafield>
    <datafield tag="400" ind1="1" ind2=" "><subfield code="a">Hearn, Lafcadio</subfield></datafield>
    <datafield tag="670" ind1=" " ind2=" "><subfield code="a">怪談</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">100-01/$1</subfield><subfield code="a">コイズミ, ヤクモ,</subfield><subfield code="d">1850-1904</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">100-01/(B</subfield><subfield code="a">Koizumi, Yakumo,</subfield><subfield code="d">1850-1904</subfield></datafield>
  </record>
  <record>
    <leader>00000nz  a2200000n  4500</leader>
    <controlfield tag="001">99000561</controlfield>
    <controlfield tag="003">JTNDL</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="040" ind1=" " ind2=" "><subfield code="a">JTNDL</subfield><subfield code="b">jpn</subfield><subfield code="c">JTNDL</subfield></datafield>
    <datafield tag="046" ind1=" " ind2=" "><subfield code="f">1862</subfield><subfield code="g">1933</subfield><subfield code="2">edtf</subfield></datafield>
    <datafield tag="100" ind1="1" ind2=" "><subfield code="6">880-01</subfield><subfield code="a">新渡戸, 稲造,</subfield><subfield code="d">1862-1933</subfield></datafield>
    <datafield tag="374" ind1=" " ind2=" "><subfield code="a">教育者</subfield></datafield>
    <datafield tag="670" ind1=" " ind2=" "><subfield code="a">武士道</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">100-01/$1</subfield><subfield code="a">ニトベ, イナゾウ,</subfield><subfield code="d">1862-1933</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">100-01/(B</subfield><subfield code="a">Nitobe, Inazo,</subfield><subfield code="d">1862-1933</subfield></datafield>
  </record>
  <record>
    <leader>00000nz  a2200000n  4500</leader>
    <controlfield tag="001">99000571</controlfield>
    <controlfield tag="003">JTNDL</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="040" ind1=" " ind2=" "><subfield code="a">JTNDL</subfield><subfield code="b">jpn</subfield><subfield code="c">JTNDL</subfield></datafield>
    <datafield tag="046" ind1=" " ind2=" "><subfield code="f">1867</subfield><subfield code="g">1941</subfield><subfield code="2">edtf</subfield></datafield>
    <datafield tag="100" ind1="1" ind2=" "><subfield code="6">880-01</subfield><subfield code="a">南方, 熊楠,</subfield><subfield code="d">1867-1941</subfield></datafield>
    <datafield tag="374" ind1=" " ind2=" "><subfield code="a">博物学者</subfield></datafield>
    <datafield tag="670" ind1=" " ind2=" "><subfield code="a">十二支考</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">100-01/$1</subfield><subfield code="a">ミナカタ, クマグス,</subfield><subfield code="d">1867-1941</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">100-01/(B</subfield><subfield code="a">Minakata, Kumagusu,</subfield><subfield code="d">1867-1941</subfield></datafield>
  </record>
  <record>
    <leader>00000nz  a2200000n  4500</leader>
    <controlfield tag="001">99000581</controlfield>
    <controlfield tag="003">JTNDL</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="040" ind1=" " ind2=" "><subfield code="a">JTNDL</subfield><subfield code="b">jpn</subfield><subfield code="c">JTNDL</subfield></datafield>
    <datafield tag="046" ind1=" " ind2=" "><subfield code="f">1862</subfield><subfield code="g">1957</subfield><subfield code="2">edtf</subfield></datafield>
    <datafield tag="100" ind1="1" ind2=" "><subfield code="6">880-01</subfield><subfield code="a">牧野, 富太郎,</subfield><subfield code="d">1862-1957</subfield></datafield>
    <datafield tag="374" ind1=" " ind2=" "><subfield code="a">植物学者</subfield></datafield>
    <datafield tag="670" ind1=" " ind2=" "><subfield code="a">牧野日本植物図鑑</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">100-01/$1</subfield><subfield code="a">マキノ, トミタロウ,</subfield><subfield code="d">1862-1957</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">100-01/(B</subfield><subfield code="a">Makino, Tomitaro,</subfield><subfield code="d">1862-1957</subfield></datafield>
  </record>
  <record>
    <leader>00000nz  a2200000n  4500</leader>
    <controlfield tag="001">99000591</controlfield>
    <controlfield tag="003">JTNDL</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="040" ind1=" " ind2=" "><subfield code="a">JTNDL</subfield><subfield code="b">jpn</subfield><subfield code="c">JTNDL</subfield></datafield>
    <datafield tag="046" ind1=" " ind2=" "><subfield code="f">1907</subfield><subfield code="g">1981</subfield><subfield code="2">edtf</subfield></datafield>
    <datafield tag="100" ind1="1" ind2=" "><subfield code="6">880-01</subfield><subfield code="a">湯川, 秀樹,</subfield><subfield code="d">1907-1981</subfield></datafield>
    <datafield tag="374" ind1=" " ind2=" "><subfield code="a">物理学者</subfield></datafield>
    <datafield tag="670" ind1=" " ind2=" "><subfield code="a">旅人</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">100-01/$1</subfield><subfield code="a">ユカワ, ヒデキ,</subfield><subfield code="d">1907-1981</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">100-01/(B</subfield><subfield code="a">Yukawa, Hideki,</subfield><subfield code="d">1907-1981</subfield></datafield>
  </record>
  <record>
    <leader>00000nz  a2200000n  4500</leader>
    <controlfield tag="001">99000601</controlfield>
    <controlfield tag="003">JTNDL</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="040" ind1=" " ind2=" "><subfield code="a">JTNDL</subfield><subfield code="b">jpn</subfield><subfield code="c">JTNDL</subfield></datafield>
    <datafield tag="046" ind1=" " ind2=" "><subfield code="f">1870</subfield><subfield code="g">1945</subfield><subfield code="2">edtf</subfield></datafield>
    <datafield tag="100" ind1="1" ind2=" "><subfield code="6">880-01</subfield><subfield code="a">西田, 幾多郎,</subfield><subfield code="d">1870-1945</subfield></datafield>
    <datafield tag="374" ind1=" " ind2=" "><subfield code="a">哲学者</subfield></datafield>
    <datafield tag="670" ind1=" " ind2=" "><subfield code="a">善の研究</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">100-01/$1</subfield><subfield code="a">ニシダ, キタロウ,</subfield><subfield code="d">1870-1945</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">100-01/(B</subfield><subfield code="a">Nishida, Kitaro,</subfield><subfield code="d">1870-1945</subfield></datafield>
  </record>
  <record>
    <leader>00000nz  a2200000n  4500</leader>
    <controlfield tag="001">99000611</controlfield>
    <controlfield tag="003">JTNDL</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="040" ind1=" " ind2=" "><subfield code="a">JTNDL</subfield><subfield code="b">jpn</subfield><subfield code="c">JTNDL</subfield></datafield>
    <datafield tag="046" ind1=" " ind2=" "><subfield code="f">1928</subfield><subfield code="g">1989</subfield><subfield code="2">edtf</subfield></datafield>
    <datafield tag="100" ind1="1" ind2=" "><subfield code="6">880-01</subfield><subfield code="a">手塚, 治虫,</subfield><subfield code="d">1928-1989</subfield></datafield>
    <datafield tag="374" ind1=" " ind2=" "><subfield code="a">漫画家</subfield></datafield>
    <datafield tag="670" ind1=" " ind2=" "><subfield code="a">鉄腕アトム</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">100-01/$1</subfield><subfield code="a">テヅカ, オサム,</subfield><subfield code="d">1928-1989</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">100-01/(B</subfield><subfield code="a">Tezuka, Osamu,</subfield><subfield code="d">1928-1989</subfield></datafield>
  </record>
  <record>
    <leader>00000nz  a2200000n  4500</leader>
    <controlfield tag="001">99000621</controlfield>
    <controlfield tag="003">JTNDL</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="040" ind1=" " ind2=" "><subfield code="a">JTNDL</subfield><subfield code="b">jpn</subfield><subfield code="c">JTNDL</subfield></datafield>
    <datafield tag="046" ind1=" " ind2=" "><subfield code="f">1886</subfield><subfield code="g">1971</subfield><subfield code="2">edtf</subfield></datafield>
    <datafield tag="100" ind1="1" ind2=" "><subfield code="6">880-01</subfield><subfield code="a">平塚, らいてう,</subfield><subfield code="d">1886-1971</subfield></datafield>
    <datafield tag="374" ind1=" " ind2=" "><subfield code="a">評論家</subfield></datafield>
    <datafield tag="400" ind1="1" ind2=" "><subfield code="6">880-02</subfield><subfield code="a">平塚, 雷鳥</subfield></datafield>
    <datafield tag="670" ind1=" " ind2=" "><subfield code="a">元始、女性は太陽であった</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">100-01/$1</subfield><subfield code="a">ヒラツカ, ライチョウ,</subfield><subfield code="d">1886-1971</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">100-01/(B</subfield><subfield code="a">Hiratsuka, Raicho,</subfield><subfield code="d">1886-1971</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">400-02/$1</subfield><subfield code="a">ヒラツカ, ライチョウ</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">400-02/(B</subfield><subfield code="a">Hiratsuka, Raicho</subfield></datafield>
  </record>
  <record>
    <leader>00000nz  a2200000n  4500</leader>
    <controlfield tag="001">99000681</controlfield>
    <controlfield tag="003">JTNDL</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="040" ind1=" " ind2=" "><subfield code="a">JTNDL</subfield><subfield code="b">jpn</subfield><subfield code="c">JTNDL</subfield></datafield>
    <datafield tag="046" ind1=" " ind2=" "><subfield code="f">1881</subfield><subfield code="g">1936</subfield><subfield code="2">edtf</subfield></datafield>
    <datafield tag="100" ind1="0" ind2=" "><subfield code="6">880-01</subfield><subfield code="a">魯迅,</subfield><subfield code="d">1881-1936</subfield></datafield>
    <datafield tag="374" ind1=" " ind2=" "><subfield code="a">小説家</subfield></datafield>
    <datafield tag="400" ind1="1" ind2=" "><subfield code="6">880-02</subfield><subfield code="a">周, 樹人</subfield></datafield>
    <datafield tag="670" ind1=" " ind2=" "><subfield code="a">阿Q正伝</subfield></datafield>
    <datafield tag="880" ind1="0" ind2=" "><subfield code="6">100-01/$1</subfield><subfield code="a">ロジン,</subfield><subfield code="d">1881-1936</subfield></datafield>
    <datafield tag="880" ind1="0" ind2=" "><subfield code="6">100-01/(B</subfield><subfield code="a">Rojin,</subfield><subfield code="d">1881-1936</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">400-02/$1</subfield><subfield code="a">シュウ, ジュジン</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">400-02/(B</subfield><subfield code="a">Shu, Jujin</subfield></datafield>
  </record>
  <record>
    <leader>00000nz  a2200000n  4500</leader>
    <controlfield tag="001">99000691</controlfield>
    <controlfield tag="003">JTNDL</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="040" ind1=" " ind2=" "><subfield code="a">JTNDL</subfield><subfield code="b">jpn</subfield><subfield code="c">JTNDL</subfield></datafield>
    <datafield tag="046" ind1=" " ind2=" "><subfield code="f">1917</subfield><subfield code="g">1945</subfield><subfield code="2">edtf</subfield></datafield>
    <datafield tag="100" ind1="1" ind2=" "><subfield code="6">880-01</subfield><subfield code="a">尹, 東柱,</subfield><subfield code="d">1917-1945</subfield></datafield>
    <datafield tag="374" ind1=" " ind2=" "><subfield code="a">詩人</subfield></datafield>
    <datafield tag="670" ind1=" " ind2=" "><subfield code="a">空と風と星と詩</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">100-01/$1</subfield><subfield code="a">イン, トウチュウ,</subfield><subfield code="d">1917-1945</subfield></datafield>
    <datafield tag="880" ind1="1" ind2=" "><subfield code="6">100-01/(B</subfield><subfield code="a">In, Tochu,</subfield><subfield code="d">1917-1945</subfield></datafield>
  </record>
  <record>
    <leader>00000nz  a2200000n  4500</leader>
    <controlfield tag="001">99000701</controlfield>
    <controlfield tag="003">JTNDL</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="040" ind1=" " ind2=" "><subfield code="a">JTNDL</subfield><subfield code="b">jpn</subfield><subfield code="c">JTNDL</subfield></datafield>
    <datafield tag="046" ind1=" " ind2=" "><subfield code="f">1564</subfield><subfield code="g">1616</subfield><subfield code="2">edtf</subfield></datafield>
    <datafield tag="100" ind1="1" ind2=" "><subfield code="a">Shakespeare, William,</subfield><subfield code="d">1564-1616</subfield></datafield>
    <datafield tag="374" ind1=" " ind2=" "><subfield code="a">劇作家</subfield></datafield>
    <datafield tag="400" ind1="1" ind2=" "><subfield code="a">シェイクスピア, ウィリアム</subfield></datafield>
    <datafield tag="670" ind1=" " ind2=" "><subfield code="a">ハムレット</subfield></datafield>
  </record>
  <record>
    <leader>00000nz  a2200000n  4500</leader>
    <controlfield tag="001">99000711</controlfield>
    <controlfield tag="003">JTNDL</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="040" ind1=" " ind2=" "><subfield code="a">JTNDL</subfield><subfield code="b">jpn</subfield><subfield code="c">JTNDL</subfield></datafield>
    <datafield tag="046" ind1=" " ind2=" "><subfield code="f">1749</subfield><subfield code="g">1832</subfield><subfield code="2">edtf</subfield></datafield>
    <datafield tag="100" ind1="1" ind2=" "><subfield code="a">Goethe, Johann Wolfgang von,</subfield><subfield code="d">1749-1832</subfield></datafield>
    <datafield tag="374" ind1=" " ind2=" "><subfield code="a">詩人</subfield></datafield>
    <datafield tag="400" ind1="1" ind2=" "><subfield code="a">ゲーテ, ヨハン・ヴォルフガング・フォン</subfield></datafield>
    <datafield tag="670" ind1=" " ind2=" "><subfield code="a">ファウスト</subfield></datafield>
  </record>
  <record>
    <leader>00000nz  a2200000n  4500</leader>
    <controlfield tag="001">99000721</controlfield>
    <controlfield tag="003">JTNDL</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="040" ind1=" " ind2=" "><subfield code="a">JTNDL</subfield><subfield code="b">jpn</subfield><subfield code="c">JTNDL</subfield></datafield>
    <datafield tag="046" ind1=" " ind2=" "><subfield code="f">1828</subfield><subfield code="g">1905</subfield><subfield code="2">edtf</subfield></datafield>
    <datafield tag="100" ind1="1" ind2=" "><subfield code="a">Verne, Jules,</subfield><subfield code="d">1828-1905</subfield></datafield>
    <datafield tag="374" ind1=" " ind2=" "><subfield code="a">小説家</subfield></datafield>
    <datafield tag="400" ind1="1" ind2=" "><subfield code="a">ヴェルヌ, ジュール</subfield></datafield>
    <datafield tag="670" ind1=" " ind2=" "><subfield code="a">海底二万里</subfield></datafield>
  </record>
  <record>
    <leader>00000nz  a2200000n  4500</leader>
    <controlfield tag="001">99000731</controlfield>
    <controlfield tag="003">JTNDL</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="040" ind1=" " ind2=" "><subfield code="a">JTNDL</subfield><subfield code="b">jpn</subfield><subfield code="c">JTNDL</subfield></datafield>
    <datafield tag="046" ind1=" " ind2=" "><subfield code="f">1805</subfield><subfield code="g">1875</subfield><subfield code="2">edtf</subfield></datafield>
    <datafield tag="100" ind1="1" ind2=" "><subfield code="a">Andersen, Hans Christian,</subfield><subfield code="d">1805-1875</subfield></datafield>
    <datafield tag="374" ind1=" " ind2=" "><subfield code="a">童話作家</subfield></datafield>
    <datafield tag="400" ind1="1" ind2=" "><subfield code="a">アンデルセン, ハンス・クリスチャン</subfield></datafield>
    <datafield tag="670" ind1=" " ind2=" "><subfield code="a">即興詩人</subfield></datafield>
  </record>
  <record>
    <leader>00000nz  a2200000n  4500</leader>
    <controlfield tag="001">99000741</controlfield>
    <controlfield tag="003">JTNDL</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="040" ind1=" " ind2=" "><subfield code="a">JTNDL</subfield><subfield code="b">jpn</subfield><subfield code="c">JTNDL</subfield></datafield>
    <datafield tag="046" ind1=" " ind2=" "><subfield code="f">1900</subfield><subfield code="g">1944</subfield><subfield code="2">edtf</subfield></datafield>
    <datafield tag="100" ind1="1" ind2=" "><subfield code="a">Saint-Exupéry, Antoine de,</subfield><subfield code="d">1900-1944</subfield></datafield>
    <datafield tag="374" ind1=" " ind2=" "><subfield code="a">小説家</subfield></datafield>
    <datafield tag="400" ind1="1" ind2=" "><subfield code="a">サン=テグジュペリ, アントワーヌ・ド</subfield></datafield>
    <datafield tag="670" ind1=" " ind2=" "><subfield code="a">星の王子さま</subfield></datafield>
  </record>
  <record>
    <leader>00000nz  a2200000n  4500</leader>
    <controlfield tag="001">99000751</controlfield>
    <controlfield tag="003">JTNDL</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="040" ind1=" " ind2=" "><subfield code="a">JTNDL</subfield><subfield code="b">jpn</subfield><subfield code="c">JTNDL</subfield></datafield>
    <datafield tag="046" ind1=" " ind2=" "><subfield code="f">1890</subfield><subfield code="g">1976</subfield><subfield code="2">edtf</subfield></datafield>
    <datafield tag="100" ind1="1" ind2=" "><subfield code="a">Christie, Agatha,</subfield><subfield code="d">1890-1976</subfield></datafield>
    <datafield tag="374" ind1=" " ind2=" "><subfield code="a">小説家</subfield></datafield>
    <datafield tag="400" ind1="1" ind2=" "><subfield code="a">クリスティ, アガサ</subfield></datafield>
    <datafield tag="670" ind1=" " ind2=" "><subfield code="a">そして誰もいなくなった</subfield></datafield>
  </record>
  <record>
    <leader>00000nz  a2200000n  4500</leader>
    <controlfield tag="001">99000761</controlfield>
    <controlfield tag="003">JTNDL</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="040" ind1=" " ind2=" "><subfield code="a">JTNDL</subfield><subfield code="b">jpn</subfield><subfield code="c">JTNDL</subfield></datafield>
    <datafield tag="046" ind1=" " ind2=" "><subfield code="f">1770</subfield><subfield code="g">1827</subfield><subfield code="2">edtf</subfield></datafield>
    <datafield tag="100" ind1="1" ind2=" "><subfield code="a">Beethoven, Ludwig van,</subfield><subfield code="d">1770-1827</subfield></datafield>
    <datafield tag="374" ind1=" " ind2=" "><subfield code="a">作曲家</subfield></datafield>
    <datafield tag="400" ind1="1" ind2=" "><subfield code="a">ベートーヴェン, ルートヴィヒ・ヴァン</subfield></datafield>
    <datafield tag="670" ind1=" " ind2=" "><subfield code="a">交響曲第9番</subfield></datafield>
  </record>
  <record>
    <leader>00000nz  a2200000n  4500</leader>
    <controlfield tag="001">99000771</controlfield>
    <controlfield tag="003">JTNDL</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="040" ind1=" " ind2=" "><subfield code="a">JTNDL</subfield><subfield code="b">jpn</subfield><subfield code="c">JTNDL</subfield></datafield>
    <datafield tag="110" ind1="2" ind2=" "><subfield code="6">880-01</subfield><subfield code="a">国立国会図書館</subfield></datafield>
    <datafield tag="410" ind1="2" ind2=" "><subfield code="a">National Diet Library</subfield></datafield>
    <datafield tag="510" ind1="2" ind2=" "><subfield code="6">880-02</subfield><subfield code="w">a</subfield><subfield code="a">国立図書館</subfield><subfield code="0">99000791</subfield></datafield>
    <datafield tag="880" ind1="2" ind2=" "><subfield code="6">110-01/$1</subfield><subfield code="a">コクリツ コッカイ トショカン</subfield></datafield>
    <datafield tag="880" ind1="2" ind2=" "><subfield code="6">110-01/(B</subfield><subfield code="a">Kokuritsu kokkai toshokan</subfield></datafield>
    <datafield tag="880" ind1="2" ind2=" "><subfield code="6">510-02/$1</subfield><subfield code="a">コクリツ トショカン</subfield></datafield>
    <datafield tag="880" ind1="2" ind2=" "><subfield code="6">510-02/(B</subfield><subfield code="a">Kokuritsu toshokan</subfield></datafield>
  </record>
  <record>
    <leader>00000nz  a2200000n  4500</leader>
    <controlfield tag="001">99000781</controlfield>
    <controlfield tag="003">JTNDL</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="040" ind1=" " ind2=" "><subfield code="a">JTNDL</subfield><subfield code="b">jpn</subfield><subfield code="c">JTNDL</subfield></datafield>
    <datafield tag="110" ind1="2" ind2=" "><subfield code="6">880-01</subfield><subfield code="a">帝国図書館</subfield></datafield>
    <datafield tag="510" ind1="2" ind2=" "><subfield code="6">880-02</subfield><subfield code="w">b</subfield><subfield code="a">国立図書館</subfield><subfield code="0">99000791</subfield></datafield>
    <datafield tag="880" ind1="2" ind2=" "><subfield code="6">110-01/$1</subfield><subfield code="a">テイコク トショカン</subfield></datafield>
    <datafield tag="880" ind1="2" ind2=" "><subfield code="6">110-01/(B</subfield><subfield code="a">Teikoku toshokan</subfield></datafield>
    <datafield tag="880" ind1="2" ind2=" "><subfield code="6">510-02/$1</subfield><subfield code="a">コクリツ トショカン</subfield></datafield>
    <datafield tag="880" ind1="2" ind2=" "><subfield code="6">510-02/(B</subfield><subfield code="a">Kokuritsu toshokan</subfield></datafield>
  </record>
  <record>
    <leader>00000nz  a2200000n  4500</leader>
    <controlfield tag="001">99000791</controlfield>
    <controlfield tag="003">JTNDL</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="040" ind1=" " ind2=" "><subfield code="a">JTNDL</subfield><subfield code="b">jpn</subfield><subfield code="c">JTNDL</subfield></datafield>
    <datafield tag="110" ind1="2" ind2=" "><subfield code="6">880-01</subfield><subfield code="a">国立図書館</subfield></datafield>
    <datafield tag="510" ind1="2" ind2=" "><subfield code="6">880-02</subfield><subfield code="w">a</subfield><subfield code="a">帝国図書館</subfield><subfield code="0">99000781</subfield></datafield>
    <datafield tag="510" ind1="2" ind2=" "><subfield code="6">880-03</subfield><subfield code="w">b</subfield><subfield code="a">国立国会図書館</subfield><subfield code="0">99000771</subfield></datafield>
    <datafield tag="880" ind1="2" ind2=" "><subfield code="6">110-01/$1</subfield><subfield code="a">コクリツ トショカン</subfield></datafield>
    <datafield tag="880" ind1="2" ind2=" "><subfield code="6">110-01/(B</subfield><subfield code="a">Kokuritsu toshokan</subfield></datafield>
    <datafield tag="880" ind1="2" ind2=" "><subfield code="6">510-02/$1</subfield><subfield code="a">テイコク トショカン</subfield></datafield>
    <datafield tag="880" ind1="2" ind2=" "><subfield code="6">510-02/(B</subfield><subfield code="a">Teikoku toshokan</subfield></datafield>
    <datafield tag="880" ind1="2" ind2=" "><subfield code="6">510-03/$1</subfield><subfield code="a">コクリツ コッカイ トショカン</subfield></datafield>
    <datafield tag="880" ind1="2" ind2=" "><subfield code="6">510-03/(B</subfield><subfield code="a">Kokuritsu kokkai toshokan</subfield></datafield>
  </record>
  <record>
    <leader>00000nz  a2200000n  4500</leader>
    <controlfield tag="001">99000801</controlfield>
    <controlfield tag="003">JTNDL</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="040" ind1=" " ind2=" "><subfield code="a">JTNDL</subfield><subfield code="b">jpn</subfield><subfield code="c">JTNDL</subfield></datafield>
    <datafield tag="110" ind1="2" ind2=" "><subfield code="6">880-01</subfield><subfield code="a">大蔵省</subfield></datafield>
    <datafield tag="510" ind1="2" ind2=" "><subfield code="6">880-02</subfield><subfield code="w">b</subfield><subfield code="a">財務省</subfield><subfield code="0">99000811</subfield></datafield>
    <datafield tag="880" ind1="2" ind2=" "><subfield code="6">110-01/$1</subfield><subfield code="a">オオクラショウ</subfield></datafield>
    <datafield tag="880" ind1="2" ind2=" "><subfield code="6">110-01/(B</subfield><subfield code="a">Okurasho</subfield></datafield>
    <datafield tag="880" ind1="2" ind2=" "><subfield code="6">510-02/$1</subfield><subfield code="a">ザイムショウ</subfield></datafield>
    <datafield tag="880" ind1="2" ind2=" "><subfield code="6">510-02/(B</subfield><subfield code="a">Zaimusho</subfield></datafield>
  </record>
  <record>
    <leader>00000nz  a2200000n  4500</leader>
    <controlfield tag="001">99000811</controlfield>
    <controlfield tag="003">JTNDL</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="040" ind1=" " ind2=" "><subfield code="a">JTNDL</subfield><subfield code="b">jpn</subfield><subfield code="c">JTNDL</subfield></datafield>
    <datafield tag="110" ind1="2" ind2=" "><subfield code="6">880-01</subfield><subfield code="a">財務省</subfield></datafield>
    <datafield tag="510" ind1="2" ind2=" "><subfield code="6">880-02</subfield><subfield code="w">a</subfield><subfield code="a">大蔵省</subfield><subfield code="0">99000801</subfield></datafield>
    <datafield tag="880" ind1="2" ind2=" "><subfield code="6">110-01/$1</subfield><subfield code="a">ザイムショウ</subfield></datafield>
    <datafield tag="880" ind1="2" ind2=" "><subfield code="6">110-01/(B</subfield><subfield code="a">Zaimusho</subfield></datafield>
    <datafield tag="880" ind1="2" ind2=" "><subfield code="6">510-02/$1</subfield><subfield code="a">オオクラショウ</subfield></datafield>
    <datafield tag="880" ind1="2" ind2=" "><subfield code="6">510-02/(B</subfield><subfield code="a">Okurasho</subfield></datafield>
  </record>
  <record>
    <leader>00000nz  a2200000n  4500</leader>
    <controlfield tag="001">99000821</controlfield>
    <controlfield tag="003">JTNDL</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="040" ind1=" " ind2=" "><subfield code="a">JTNDL</subfield><subfield code="b">jpn</subfield><subfield code="c">JTNDL</subfield></datafield>
    <datafield tag="110" ind1="2" ind2=" "><subfield code="6">880-01</subfield><subfield code="a">文部省</subfield></datafield>
    <datafield tag="510" ind1="2" ind2=" "><subfield code="6">880-02</subfield><subfield code="w">b</subfield><subfield code="a">文部科学省</subfield><subfield code="0">99000831</subfield></datafield>
    <datafield tag="880" ind1="2" ind2=" "><subfield code="6">110-01/$1</subfield><subfield code="a">モンブショウ</subfield></datafield>
    <datafield tag="880" ind1="2" ind2=" "><subfield code="6">110-01/(B</subfield><subfield code="a">Monbusho</subfield></datafield>
    <datafield tag="880" ind1="2" ind2=" "><subfield code="6">510-02/$1</subfield><subfield code="a">モンブ カガクショウ</subfield></datafield>
    <datafield tag="880" ind1="2" ind2=" "><subfield code="6">510-02/(B</subfield><subfield code="a">Monbu kagakusho</subfield></datafield>
  </record>
  <record>
    <leader>00000nz  a2200000n  4500</leader>
    <controlfield tag="001">99000831</controlfield>
    <controlfield tag="003">JTNDL</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="040" ind1=" " ind2=" "><subfield code="a">JTNDL</subfield><subfield code="b">jpn</subfield><subfield code="c">JTNDL</subfield></datafield>
    <datafield tag="110" ind1="2" ind2=" "><subfield code="6">880-01</subfield><subfield code="a">文部科学省</subfield></datafield>
    <datafield tag="510" ind1="2" ind2=" "><subfield code="6">880-02</subfield><subfield code="w">a</subfield><subfield code="a">文部省</subfield><subfield code="0">99000821</subfield></datafield>
    <datafield tag="880" ind1="2" ind2=" "><subfield code="6">110-01/$1</subfield><subfield code="a">モンブ カガクショウ</subfield></datafield>
    <datafield tag="880" ind1="2" ind2=" "><subfield code="6">110-01/(B</subfield><subfield code="a">Monbu kagakusho</subfield></datafield>
    <datafield tag="880" ind1="2" ind2=" "><subfield code="6">510-02/$1</subfield><subfield code="a">モンブショウ</subfield></datafield>
    <datafield tag="880" ind1="2" ind2=" "><subfield code="6">510-02/(B</subfield><subfield code="a">Monbusho</subfield></datafield>
  </record>
  <record>
    <leader>00000nz  a2200000n  4500</leader>
    <controlfield tag="001">99000841</controlfield>
    <controlfield tag="003">JTNDL</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="040" ind1=" " ind2=" "><subfield code="a">JTNDL</subfield><subfield code="b">jpn</subfield><subfield code="c">JTNDL</subfield></datafield>
    <datafield tag="110" ind1="2" ind2=" "><subfield code="6">880-01</subfield><subfield code="a">東京帝国大学</subfield></datafield>
    <datafield tag="510" ind1="2" ind2=" "><subfield code="6">880-02</subfield><subfield code="w">b</subfield><subfield code="a">東京大学</subfield><subfield code="0">99000851</subfield></datafield>
    <datafield tag="880" ind1="2" ind2=" "><subfield code="6">110-01/$1</subfield><subfield code="a">トウキョウ テイコク ダイガク</subfield></datafield>
    <datafield tag="880" ind1="2" ind2=" "><subfield code="6">110-01/(B</subfield><subfield code="a">Tokyo teikoku daigaku</subfield></datafield>
    <datafield tag="880" ind1="2" ind2=" "><subfield code="6">510-02/$1</subfield><subfield code="a">トウキョウ ダイガク</subfield></datafield>
    <datafield tag="880" ind1="2" ind2=" "><subfield code="6">510-02/(B</subfield><subfield code="a">Tokyo daigaku</subfield></datafield>
  </record>
  <record>
    <leader>00000nz  a2200000n  4500</leader>
    <controlfield tag="001">99000851</controlfield>
    <controlfield tag="003">JTNDL</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="040" ind1=" " ind2=" "><subfield code="a">JTNDL</subfield><subfield code="b">jpn</subfield><subfield code="c">JTNDL</subfield></datafield>
    <datafield tag="110" ind1="2" ind2=" "><subfield code="6">880-01</subfield><subfield code="a">東京大学</subfield></datafield>
    <datafield tag="510" ind1="2" ind2=" "><subfield code="6">880-02</subfield><subfield code="w">a</subfield><subfield code="a">東京帝国大学</subfield><subfield code="0">99000841</subfield></datafield>
    <datafield tag="880" ind1="2" ind2=" "><subfield code="6">110-01/$1</subfield><subfield code="a">トウキョウ ダイガク</subfield></datafield>
    <datafield tag="880" ind1="2" ind2=" "><subfield code="6">110-01/(B</subfield><subfield code="a">Tokyo daigaku</subfield></datafield>
    <datafield tag="880" ind1="2" ind2=" "><subfield code="6">510-02/$1</subfield><subfield code="a">トウキョウ テイコク ダイガク</subfield></datafield>
    <datafield tag="880" ind1="2" ind2=" "><subfield code="6">510-02/(B</subfield><subfield code="a">Tokyo teikoku daigaku</subfield></datafield>
  </record>
  <record>
    <leader>00000nz  a2200000n  4500</leader>
    <controlfield tag="001">99000861</controlfield>
    <controlfield tag="003">JTNDL</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="040" ind1=" " ind2=" "><subfield code="a">JTNDL</subfield><subfield code="b">jpn</subfield><subfield code="c">JTNDL</subfield></datafield>
    <datafield tag="110" ind1="2" ind2=" "><subfield code="6">880-01</subfield><subfield code="a">東京大学史料編纂所</subfield></datafield>
    <datafield tag="880" ind1="2" ind2=" "><subfield code="6">110-01/$1</subfield><subfield code="a">トウキョウ ダイガク シリョウ ヘンサンジョ</subfield></datafield>
    <datafield tag="880" ind1="2" ind2=" "><subfield code="6">110-01/(B</subfield><subfield code="a">Tokyo daigaku shiryo hensanjo</subfield></datafield>
  </record>
  <record>
    <leader>00000nz  a2200000n  4500</leader>
    <controlfield tag="001">99000871</controlfield>
    <controlfield tag="003">JTNDL</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="040" ind1=" " ind2=" "><subfield code="a">JTNDL</subfield><subfield code="b">jpn</subfield><subfield code="c">JTNDL</subfield></datafield>
    <datafield tag="110" ind1="2" ind2=" "><subfield code="6">880-01</subfield><subfield code="a">学術情報センター</subfield></datafield>
    <datafield tag="510" ind1="2" ind2=" "><subfield code="6">880-02</subfield><subfield code="w">b</subfield><subfield code="a">国立情報学研究所</subfield><subfield code="0">99000881</subfield></datafield>
    <datafield tag="880" ind1="2" ind2=" "><subfield code="6">110-01/$1</subfield><subfield code="a">ガクジュツ ジョウホウ センター</subfield></datafield>
    <datafield tag="880" ind1="2" ind2=" "><subfield code="6">110-01/(B</subfield><subfield code="a">Gakujutsu joho senta</subfield></datafield>
    <datafield tag="880" ind1="2" ind2=" "><subfield code="6">510-02/$1</subfield><subfield code="a">コクリツ ジョウホウガク ケンキュウジョ</subfield></datafield>
    <datafield tag="880" ind1="2" ind2=" "><subfield code="6">510-02/(B</subfield><subfield code="a">Kokuritsu johogaku kenkyujo</subfield></datafield>
  </record>
  <record>
    <leader>00000nz  a2200000n  4500</leader>
    <controlfield tag="001">99000881</controlfield>
    <controlfield tag="003">JTNDL</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="040" ind1=" " ind2=" "><subfield code="a">JTNDL</subfield><subfield code="b">jpn</subfield><subfield code="c">JTNDL</subfield></datafield>
    <datafield tag="110" ind1="2" ind2=" "><subfield code="6">880-01</subfield><subfield code="a">国立情報学研究所</subfield></datafield>
    <datafield tag="510" ind1="2" ind2=" "><subfield code="6">880-02</subfield><subfield code="w">a</subfield><subfield code="a">学術情報センター</subfield><subfield code="0">99000871</subfield></datafield>
    <datafield tag="880" ind1="2" ind2=" "><subfield code="6">110-01/$1</subfield><subfield code="a">コクリツ ジョウホウガク ケンキュウジョ</subfield></datafield>
    <datafield tag="880" ind1="2" ind2=" "><subfield code="6">110-01/(B</subfield><subfield code="a">Kokuritsu johogaku kenkyujo</subfield></datafield>
    <datafield tag="880" ind1="2" ind2=" "><subfield code="6">510-02/$1</subfield><subfield code="a">ガクジュツ ジョウホウ センター</subfield></datafield>
    <datafield tag="880" ind1="2" ind2=" "><subfield code="6">510-02/(B</subfield><subfield code="a">Gakujutsu joho senta</subfield></datafield>
  </record>
  <record>
    <leader>00000nz  a2200000n  4500</leader>
    <controlfield tag="001">99000891</controlfield>
    <controlfield tag="003">JTNDL</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="040" ind1=" " ind2=" "><subfield code="a">JTNDL</subfield><subfield code="b">jpn</subfield><subfield code="c">JTNDL</subfield></datafield>
    <datafield tag="110" ind1="2" ind2=" "><subfield code="6">880-01</subfield><subfield code="a">日本図書館協会</subfield></datafield>
    <datafield tag="410" ind1="2" ind2=" "><subfield code="a">Japan Library Association</subfield></datafield>
    <datafield tag="880" ind1="2" ind2=" "><subfield code="6">110-01/$1</subfield><subfield code="a">ニホン トショカン キョウカイ</subfield></datafield>
    <datafield tag="880" ind1="2" ind2=" "><subfield code="6">110-01/(B</subfield><subfield code="a">Nihon toshokan kyokai</subfield></datafield>
  </record>
  <record>
    <leader>00000nz  a2200000n  4500</leader>
    <controlfield tag="001">99000901</controlfield>
    <controlfield tag="003">JTNDL</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="040" ind1=" " ind2=" "><subfield code="a">JTNDL</subfield><subfield code="b">jpn</subfield><subfield code="c">JTNDL</subfield></datafield>
    <datafield tag="110" ind1="2" ind2=" "><subfield code="6">880-01</subfield><subfield code="a">岩波書店</subfield></datafield>
    <datafield tag="880" ind1="2" ind2=" "><subfield code="6">110-01/$1</subfield><subfield code="a">イワナミ ショテン</subfield></datafield>
    <datafield tag="880" ind1="2" ind2=" "><subfield code="6">110-01/(B</subfield><subfield code="a">Iwanami shoten</subfield></datafield>
  </record>
  <record>
    <leader>00000nz  a2200000n  4500</leader>
    <controlfield tag="001">99000911</controlfield>
    <controlfield tag="003">JTNDL</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="040" ind1=" " ind2=" "><subfield code="a">JTNDL</subfield><subfield code="b">jpn</subfield><subfield code="c">JTNDL</subfield></datafield>
    <datafield tag="110" ind1="2" ind2=" "><subfield code="6">880-01</subfield><subfield code="a">文藝春秋</subfield></datafield>
    <datafield tag="410" ind1="2" ind2=" "><subfield code="6">880-02</subfield><subfield code="a">文芸春秋</subfield></datafield>
    <datafield tag="880" ind1="2" ind2=" "><subfield code="6">110-01/$1</subfield><subfield code="a">ブンゲイ シュンジュウ</subfield></datafield>
    <datafield tag="880" ind1="2" ind2=" "><subfield code="6">110-01/(B</subfield><subfield code="a">Bungei shunju</subfield></datafield>
    <datafield tag="880" ind1="2" ind2=" "><subfield code="6">410-02/$1</subfield><subfield code="a">ブンゲイ シュンジュウ</subfield></datafield>
    <datafield tag="880" ind1="2" ind2=" "><subfield code="6">410-02/(B</subfield><subfield code="a">Bungei shunju</subfield></datafield>
  </record>
  <record>
    <leader>00000nz  a2200000n  4500</leader>
    <controlfield tag="001">99000921</controlfield>
    <controlfield tag="003">JTNDL</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="040" ind1=" " ind2=" "><subfield code="a">JTNDL</subfield><subfield code="b">jpn</subfield><subfield code="c">JTNDL</subfield></datafield>
    <datafield tag="110" ind1="2" ind2=" "><subfield code="6">880-01</subfield><subfield code="a">慶應義塾</subfield></datafield>
    <datafield tag="410" ind1="2" ind2=" "><subfield code="6">880-02</subfield><subfield code="a">慶応義塾</subfield></datafield>
    <datafield tag="880" ind1="2" ind2=" "><subfield code="6">110-01/$1</subfield><subfield code="a">ケイオウ ギジュク</subfield></datafield>
    <datafield tag="880" ind1="2" ind2=" "><subfield code="6">110-01/(B</subfield><subfield code="a">Keio gijuku</subfield></datafield>
    <datafield tag="880" ind1="2" ind2=" "><subfield code="6">410-02/$1</subfield><subfield code="a">ケイオウ ギジュク</subfield></datafield>
    <datafield tag="880" ind1="2" ind2=" "><subfield code="6">410-02/(B</subfield><subfield code="a">Keio gijuku</subfield></datafield>
  </record>
  <record>
    <leader>00000nz  a2200000n  4500</leader>
    <controlfield tag="001">99000931</controlfield>
    <controlfield tag="003">JTNDL</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="040" ind1=" " ind2=" "><subfield code="a">JTNDL</subfield><subfield code="b">jpn</subfield><subfield code="c">JTNDL</subfield></datafield>
    <datafield tag="110" ind1="2" ind2=" "><subfield code="6">880-01</subfield><subfield code="a">日本放送協会</subfield></datafield>
    <datafield tag="410" ind1="2" ind2=" "><subfield code="a">NHK</subfield></datafield>
    <datafield tag="880" ind1="2" ind2=" "><subfield code="6">110-01/$1</subfield><subfield code="a">ニッポン ホウソウ キョウカイ</subfield></datafield>
    <datafield tag="880" ind1="2" ind2=" "><subfield code="6">110-01/(B</subfield><subfield code="a">Nippon hoso kyokai</subfield></datafield>
  </record>
  <record>
    <leader>00000nz  a2200000n  4500</leader>
    <controlfield tag="001">99000941</controlfield>
    <controlfield tag="003">JTNDL</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="040" ind1=" " ind2=" "><subfield code="a">JTNDL</subfield><subfield code="b">jpn</subfield><subfield code="c">JTNDL</subfield></datafield>
    <datafield tag="110" ind1="2" ind2=" "><subfield code="6">880-01</subfield><subfield code="a">日本郵船株式会社</subfield></datafield>
    <datafield tag="880" ind1="2" ind2=" "><subfield code="6">110-01/$1</subfield><subfield code="a">ニッポン ユウセン カブシキ ガイシャ</subfield></datafield>
    <datafield tag="880" ind1="2" ind2=" "><subfield code="6">110-01/(B</subfield><subfield code="a">Nippon yusen kabushiki gaisha</subfield></datafield>
  </record>
  <record>
    <leader>00000nz  a2200000n  4500</leader>
    <controlfield tag="001">99000961</controlfield>
    <controlfield tag="003">JTNDL</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="040" ind1=" " ind2=" "><subfield code="a">JTNDL</subfield><subfield code="b">jpn</subfield><subfield code="c">JTNDL</subfield></datafield>
    <datafield tag="111" ind1="2" ind2=" "><subfield code="6">880-01</subfield><subfield code="a">日本万国博覧会</subfield><subfield code="d">(1970 :</subfield><subfield code="c">大阪)</subfield></datafield>
    <datafield tag="880" ind1="2" ind2=" "><subfield code="6">111-01/$1</subfield><subfield code="a">ニホン バンコク ハクランカイ</subfield><subfield code="d">(1970 :</subfield><subfield code="c">大阪)</subfield></datafield>
    <datafield tag="880" ind1="2" ind2=" "><subfield code="6">111-01/(B</subfield><subfield code="a">Nihon bankoku hakurankai</subfield><subfield code="d">(1970 :</subfield><subfield code="c">大阪)</subfield></datafield>
  </record>
  <record>
    <leader>00000nz  a2200000n  4500</leader>
    <controlfield tag="001">99000971</controlfield>
    <controlfield tag="003">JTNDL</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="040" ind1=" " ind2=" "><subfield code="a">JTNDL</subfield><subfield code="b">jpn</subfield><subfield code="c">JTNDL</subfield></datafield>
    <datafield tag="111" ind1="2" ind2=" "><subfield code="6">880-01</subfield><subfield code="a">内国勧業博覧会</subfield><subfield code="d">(1877 :</subfield><subfield code="c">東京)</subfield></datafield>
    <datafield tag="880" ind1="2" ind2=" "><subfield code="6">111-01/$1</subfield><subfield code="a">ナイコク カンギョウ ハクランカイ</subfield><subfield code="d">(1877 :</subfield><subfield code="c">東京)</subfield></datafield>
    <datafield tag="880" ind1="2" ind2=" "><subfield code="6">111-01/(B</subfield><subfield code="a">Naikoku kangyo hakurankai</subfield><subfield code="d">(1877 :</subfield><subfield code="c">東京)</subfield></datafield>
  </record>
  <record>
    <leader>00000nz  a2200000n  4500</leader>
    <controlfield tag="001">99000981</controlfield>
    <controlfield tag="003">JTNDL</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="040" ind1=" " ind2=" "><subfield code="a">JTNDL</subfield><subfield code="b">jpn</subfield><subfield code="c">JTNDL</subfield></datafield>
    <datafield tag="100" ind1="3" ind2=" "><subfield code="6">880-01</subfield><subfield code="a">徳川家</subfield></datafield>
    <datafield tag="880" ind1="3" ind2=" "><subfield code="6">100-01/$1</subfield><subfield code="a">トクガワケ</subfield></datafield>
    <datafield tag="880" ind1="3" ind2=" "><subfield code="6">100-01/(B</subfield><subfield code="a">Tokugawake</subfield></datafield>
  </record>
  <record>
    <leader>00000nz  a2200000n  4500</leader>
    <controlfield tag="001">99000991</controlfield>
    <controlfield tag="003">JTNDL</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="040" ind1=" " ind2=" "><subfield code="a">JTNDL</subfield><subfield code="b">jpn</subfield><subfield code="c">JTNDL</subfield></datafield>
    <datafield tag="100" ind1="3" ind2=" "><subfield code="6">880-01</subfield><subfield code="a">冷泉家</subfield></datafield>
    <datafield tag="880" ind1="3" ind2=" "><subfield code="6">100-01/$1</subfield><subfield code="a">レイゼイケ</subfield></datafield>
    <datafield tag="880" ind1="3" ind2=" "><subfield code="6">100-01/(B</subfield><subfield code="a">Reizeike</subfield></datafield>
  </record>
  <record>
    <leader>00000nz  a2200000n  4500</leader>
    <controlfield tag="001">99001001</controlfield>
    <controlfield tag="003">JTNDL</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="040" ind1=" " ind2=" "><subfield code="a">JTNDL</subfield><subfield code="b">jpn</subfield><subfield code="c">JTNDL</subfield></datafield>
    <datafield tag="151" ind1=" " ind2=" "><subfield code="6">880-01</subfield><subfield code="a">東京都</subfield></datafield>
    <datafield tag="880" ind1=" " ind2=" "><subfield code="6">151-01/$1</subfield><subfield code="a">トウキョウト</subfield></datafield>
    <datafield tag="880" ind1=" " ind2=" "><subfield code="6">151-01/(B</subfield><subfield code="a">Tokyoto</subfield></datafield>
  </record>
  <record>
    <leader>00000nz  a2200000n  4500</leader>
    <controlfield tag="001">99001011</controlfield>
    <controlfield tag="003">JTNDL</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="040" ind1=" " ind2=" "><subfield code="a">JTNDL</subfield><subfield code="b">jpn</subfield><subfield code="c">JTNDL</subfield></datafield>
    <datafield tag="151" ind1=" " ind2=" "><subfield code="6">880-01</subfield><subfield code="a">小笠原村</subfield></datafield>
    <datafield tag="880" ind1=" " ind2=" "><subfield code="6">151-01/$1</subfield><subfield code="a">オガサワラムラ</subfield></datafield>
    <datafield tag="880" ind1=" " ind2=" "><subfield code="6">151-01/(B</subfield><subfield code="a">Ogasawaramura</subfield></datafield>
  </record>
  <record>
    <leader>00000nz  a2200000n  4500</leader>
    <controlfield tag="001">99001021</controlfield>
    <controlfield tag="003">JTNDL</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="040" ind1=" " ind2=" "><subfield code="a">JTNDL</subfield><subfield code="b">jpn</subfield><subfield code="c">JTNDL</subfield></datafield>
    <datafield tag="130" ind1=" " ind2="0"><subfield code="6">880-01</subfield><subfield code="a">源氏物語</subfield></datafield>
    <datafield tag="880" ind1=" " ind2="0"><subfield code="6">130-01/$1</subfield><subfield code="a">ゲンジ モノガタリ</subfield></datafield>
    <datafield tag="880" ind1=" " ind2="0"><subfield code="6">130-01/(B</subfield><subfield code="a">Genji monogatari</subfield></datafield>
  </record>
  <record>
    <leader>00000nz  a2200000n  4500</leader>
    <controlfield tag="001">99001031</controlfield>
    <controlfield tag="003">JTNDL</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="040" ind1=" " ind2=" "><subfield code="a">JTNDL</subfield><subfield code="b">jpn</subfield><subfield code="c">JTNDL</subfield></datafield>
    <datafield tag="130" ind1=" " ind2="0"><subfield code="6">880-01</subfield><subfield code="a">古事記</subfield></datafield>
    <datafield tag="880" ind1=" " ind2="0"><subfield code="6">130-01/$1</subfield><subfield code="a">コジキ</subfield></datafield>
    <datafield tag="880" ind1=" " ind2="0"><subfield code="6">130-01/(B</subfield><subfield code="a">Kojiki</subfield></datafield>
  </record>
  <record>
    <leader>00000nz  a2200000n  4500</leader>
    <controlfield tag="001">99001041</controlfield>
    <controlfield tag="003">JTNDL</controlfield>
    <controlfield tag="005">20240401090000.0</controlfield>
    <datafield tag="040" ind1=" " ind2=" "><subfield code="a">JTNDL</subfield><subfield code="b">jpn</subfield><subfield code="c">JTNDL</subfield></datafield>
    <datafield tag="130" ind1=" " ind2="0"><subfield code="6">880-01</subfield><subfield code="a">竹取物語</subfield></datafield>
    <datafield tag="430" ind1=" " ind2="0"><subfield code="6">880-02</subfield><subfield code="a">竹取翁物語</subfield></datafield>
    <datafield tag="880" ind1=" " ind2="0"><subfield code="6">130-01/$1</subfield><subfield code="a">タケトリ モノガタリ</subfield></datafield>
    <datafield tag="880" ind1=" " ind2="0"><subfield code="6">130-01/(B</subfield><subfield code="a">Taketori monogatari</subfield></datafield>
    <datafield tag="880" ind1=" " ind2="0"><subfield code="6">430-02/$1</subfield><subfield code="a">タケトリノ オキナ モノガタリ</subfield></datafield>
    <datafield tag="880" ind1=" " ind2="0"><subfield code="6">430-02/(B</subfield><subfield code="a">Taketorino okina monogatari</subfield></datafield>
  </record>
</collection>
