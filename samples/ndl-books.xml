<?xml version="1.0" encoding="UTF-8"?>
<collection xmlns="http://www.loc.gov/MARC21/slim">
  <record>
    <leader>00000nam a2200000 i 4500</leader>
    <controlfield tag="001">990000001</controlfield>
    <controlfield tag="003">JTNDL</controlfield>
    <datafield tag="245" ind1="0" ind2="0"><subfield code="6">880-01</subfield><subfield code="a">吾輩は猫である</subfield></datafield>
    <datafield tag="260" ind1=" " ind2=" "><subfield code="b">大倉書店,</subfield><subfield code="c">1905</subfield></datafield>
    <datafield tag="700" ind1="1" ind2=" "><subfield code="a">夏目, 漱石,</subfield><subfield code="d">1867-1916</subfield><subfield code="e">著</subfield><subfield code="0">99000011</subfield></datafield>
    <datafield tag="880" ind1="0" ind2="0"><subfield code="6">245-01/$1</subfield><subfield code="a">ワガハイ ワ ネコ デ アル</subfield></datafield>
  </record>
  <record>
    <leader>00000nam a2200000 i 4500</leader>
    <controlfield tag="001">990000002</controlfield>
    <controlfield tag="003">JTNDL</controlfield>
    <datafield tag="245" ind1="0" ind2="0"><subfield code="6">880-01</subfield><subfield code="a">三四郎</subfield></datafield>
    <datafield tag="260" ind1=" " ind2=" "><subfield code="b">春陽堂,</subfield><subfield code="c">1909</subfield></datafield>
    <datafield tag="700" ind1="1" ind2=" "><subfield code="a">夏目, 漱石,</subfield><subfield code="d">1867-1916</subfield><subfield code="e">著</subfield><subfield code="0">99000011</subfield></datafield>
    <datafield tag="880" ind1="0" ind2="0"><subfield code="6">245-01/$1</subfield><subfield code="a">サンシロウ</subfield></datafield>
  </record>
  <record>
    <leader>00000nam a2200000 i 4500</leader>
    <controlfield tag="001">990000003</controlfield>
    <controlfield tag="003">JTNDL</controlfield>
    <datafield tag="245" ind1="0" ind2="0"><subfield code="6">880-01</subfield><subfield code="a">こころ</subfield></datafield>
    <datafield tag="260" ind1=" " ind2=" "><subfield code="b">岩波書店,</subfield><subfield code="c">1914</subfield></datafield>
    <datafield tag="700" ind1="1" ind2=" "><subfield code="a">夏目, 漱石,</subfield><subfield code="d">1867-1916</subfield><subfield code="e">著</subfield><subfield code="0">99000011</subfield></datafield>
    <datafield tag="880" ind1="0" ind2="0"><subfield code="6">245-01/$1</subfield><subfield code="a">ココロ</subfield></datafield>
  </record>
  <record>
    <leader>00000nam a2200000 i 4500</leader>
    <controlfield tag="001">990000004</controlfield>
    <controlfield tag="003">JTNDL</controlfield>
    <datafield tag="245" ind1="0" ind2="0"><subfield code="6">880-01</subfield><subfield code="a">道草</subfield></datafield>
    <datafield tag="260" ind1=" " ind2=" "><subfield code="b">岩波書店,</subfield><subfield code="c">1915</subfield></datafield>
    <datafield tag="700" ind1="1" ind2=" "><subfield code="a">夏目, 漱石,</subfield><subfield code="d">1867-1916</subfield><subfield code="e">著</subfield><subfield code="0">99000011</subfield></datafield>
    <datafield tag="880" ind1="0" ind2="0"><subfield code="6">245-01/$1</subfield><subfield code="a">ミチクサ</subfield></datafield>
  </record>
  <record>
    <leader>00000nam a2200000 i 4500</leader>
    <controlfield tag="001">990000005</controlfield>
    <controlfield tag="003">JTNDL</controlfield>
    <datafield tag="245" ind1="0" ind2="0"><subfield code="6">880-01</subfield><subfield code="a">羅生門</subfield></datafield>
    <datafield tag="260" ind1=" " ind2=" "><subfield code="b">阿蘭陀書房,</subfield><subfield code="c">1917</subfield></datafield>
    <datafield tag="700" ind1="1" ind2=" "><subfield code="a">芥川, 龍之介,</subfield><subfield code="d">1892-1927</subfield><subfield code="e">著</subfield><subfield code="0">99000021</subfield></datafield>
    <datafield tag="880" ind1="0" ind2="0"><subfield code="6">245-01/$1</subfield><subfield code="a">ラショウモン</subfield></datafield>
  </record>
  <record>
    <leader>00000nam a2200000 i 4500</leader>
    <controlfield tag="001">990000006</controlfield>
    <controlfield tag="003">JTNDL</controlfield>
    <datafield tag="245" ind1="0" ind2="0"><subfield code="6">880-01</subfield><subfield code="a">アリス物語</subfield></datafield>
    <datafield tag="260" ind1=" " ind2=" "><subfield code="b">興文社,</subfield><subfield code="c">1927</subfield></datafield>
    <datafield tag="700" ind1="1" ind2=" "><subfield code="a">菊池, 寛,</subfield><subfield code="d">1888-1948</subfield><subfield code="e">訳</subfield><subfield code="0">99000251</subfield></datafield>
    <datafield tag="700" ind1="1" ind2=" "><subfield code="a">芥川, 龍之介,</subfield><subfield code="d">1892-1927</subfield><subfield code="e">訳</subfield><subfield code="0">99000021</subfield></datafield>
    <datafield tag="880" ind1="0" ind2="0"><subfield code="6">245-01/$1</subfield><subfield code="a">アリス モノガタリ</subfield></datafield>
  </record>
  <record>
    <leader>00000nam a2200000 i 4500</leader>
    <controlfield tag="001">990000007</controlfield>
    <controlfield tag="003">JTNDL</controlfield>
    <datafield tag="245" ind1="0" ind2="0"><subfield code="6">880-01</subfield><subfield code="a">即興詩人</subfield></datafield>
    <datafield tag="260" ind1=" " ind2=" "><subfield code="b">春陽堂,</subfield><subfield code="c">1902</subfield></datafield>
    <datafield tag="700" ind1="1" ind2=" "><subfield code="a">Andersen, Hans Christian,</subfield><subfield code="d">1805-1875</subfield><subfield code="e">著</subfield><subfield code="0">99000731</subfield></datafield>
    <datafield tag="700" ind1="1" ind2=" "><subfield code="a">森, 鷗外,</subfield><subfield code="d">1862-1922</subfield><subfield code="e">訳</subfield><subfield code="0">99000031</subfield></datafield>
    <datafield tag="880" ind1="0" ind2="0"><subfield code="6">245-01/$1</subfield><subfield code="a">ソッキョウ シジン</subfield></datafield>
  </record>
  <record>
    <leader>00000nam a2200000 i 4500</leader>
    <controlfield tag="001">990000008</controlfield>
    <controlfield tag="003">JTNDL</controlfield>
    <datafield tag="245" ind1="0" ind2="0"><subfield code="6">880-01</subfield><subfield code="a">ファウスト</subfield></datafield>
    <datafield tag="260" ind1=" " ind2=" "><subfield code="b">冨山房,</subfield><subfield code="c">1913</subfield></datafield>
    <datafield tag="700" ind1="1" ind2=" "><subfield code="a">Goethe, Johann Wolfgang von,</subfield><subfield code="d">1749-1832</subfield><subfield code="e">著</subfield><subfield code="0">99000711</subfield></datafield>
    <datafield tag="700" ind1="1" ind2=" "><subfield code="a">森, 鷗外,</subfield><subfield code="d">1862-1922</subfield><subfield code="e">訳</subfield><subfield code="0">99000031</subfield></datafield>
    <datafield tag="880" ind1="0" ind2="0"><subfield code="6">245-01/$1</subfield><subfield code="a">ファウスト</subfield></datafield>
  </record>
  <record>
    <leader>00000nam a2200000 i 4500</leader>
    <controlfield tag="001">990000009</controlfield>
    <controlfield tag="003">JTNDL</controlfield>
    <datafield tag="245" ind1="0" ind2="0"><subfield code="6">880-01</subfield><subfield code="a">雁</subfield></datafield>
    <datafield tag="260" ind1=" " ind2=" "><subfield code="b">籾山書店,</subfield><subfield code="c">1915</subfield></datafield>
    <datafield tag="700" ind1="1" ind2=" "><subfield code="a">森, 鷗外,</subfield><subfield code="d">1862-1922</subfield><subfield code="e">著</subfield><subfield code="0">99000031</subfield></datafield>
    <datafield tag="880" ind1="0" ind2="0"><subfield code="6">245-01/$1</subfield><subfield code="a">ガン</subfield></datafield>
  </record>
  <record>
    <leader>00000nam a2200000 i 4500</leader>
    <controlfield tag="001">990000010</controlfield>
    <controlfield tag="003">JTNDL</controlfield>
    <datafield tag="245" ind1="0" ind2="0"><subfield code="6">880-01</subfield><subfield code="a">一葉全集</subfield></datafield>
    <datafield tag="260" ind1=" " ind2=" "><subfield code="b">博文館,</subfield><subfield code="c">1897</subfield></datafield>
    <datafield tag="700" ind1="1" ind2=" "><subfield code="a">樋口, 一葉,</subfield><subfield code="d">1872-1896</subfield><subfield code="e">著</subfield><subfield code="0">99000041</subfield></datafield>
    <datafield tag="880" ind1="0" ind2="0"><subfield code="6">245-01/$1</subfield><subfield code="a">イチヨウ ゼンシュウ</subfield></datafield>
  </record>
  <record>
    <leader>00000nam a2200000 i 4500</leader>
    <controlfield tag="001">990000011</controlfield>
    <controlfield tag="003">JTNDL</controlfield>
    <datafield tag="245" ind1="0" ind2="0"><subfield code="6">880-01</subfield><subfield code="a">注文の多い料理店</subfield></datafield>
    <datafield tag="260" ind1=" " ind2=" "><subfield code="b">杜陵出版部,</subfield><subfield code="c">1924</subfield></datafield>
    <datafield tag="700" ind1="1" ind2=" "><subfield code="a">宮澤, 賢治,</subfield><subfield code="d">1896-1933</subfield><subfield code="e">著</subfield><subfield code="0">99000051</subfield></datafield>
    <datafield tag="880" ind1="0" ind2="0"><subfield code="6">245-01/$1</subfield><subfield code="a">チュウモン ノ オオイ リョウリテン</subfield></datafield>
  </record>
  <record>
    <leader>00000nam a2200000 i 4500</leader>
    <controlfield tag="001">990000012</controlfield>
    <controlfield tag="003">JTNDL</controlfield>
    <datafield tag="245" ind1="0" ind2="0"><subfield code="6">880-01</subfield><subfield code="a">人間失格</subfield></datafield>
    <datafield tag="260" ind1=" " ind2=" "><subfield code="b">筑摩書房,</subfield><subfield code="c">1948</subfield></datafield>
    <datafield tag="700" ind1="1" ind2=" "><subfield code="a">太宰, 治,</subfield><subfield code="d">1909-1948</subfield><subfield code="e">著</subfield><subfield code="0">99000061</subfield></datafield>
    <datafield tag="880" ind1="0" ind2="0"><subfield code="6">245-01/$1</subfield><subfield code="a">ニンゲン シッカク</subfield></datafield>
  </record>
  <record>
    <leader>00000nam a2200000 i 4500</leader>
    <controlfield tag="001">990000013</controlfield>
    <controlfield tag="003">JTNDL</controlfield>
    <datafield tag="245" ind1="0" ind2="0"><subfield code="6">880-01</subfield><subfield code="a">雪国</subfield></datafield>
    <datafield tag="260" ind1=" " ind2=" "><subfield code="b">創元社,</subfield><subfield code="c">1937</subfield></datafield>
    <datafield tag="700" ind1="1" ind2=" "><subfield code="a">川端, 康成,</subfield><subfield code="d">1899-1972</subfield><subfield code="e">著</subfield><subfield code="0">99000071</subfield></datafield>
    <datafield tag="880" ind1="0" ind2="0"><subfield code="6">245-01/$1</subfield><subfield code="a">ユキグニ</subfield></datafield>
  </record>
  <record>
    <leader>00000nam a2200000 i 4500</leader>
    <controlfield tag="001">990000014</controlfield>
    <controlfield tag="003">JTNDL</controlfield>
    <datafield tag="245" ind1="0" ind2="0"><subfield code="6">880-01</subfield><subfield code="a">新訳源氏物語</subfield></datafield>
    <datafield tag="260" ind1=" " ind2=" "><subfield code="b">金尾文淵堂,</subfield><subfield code="c">1912</subfield></datafield>
    <datafield tag="700" ind1="0" ind2=" "><subfield code="a">紫式部</subfield><subfield code="e">著</subfield><subfield code="0">99000461</subfield></datafield>
    <datafield tag="700" ind1="1" ind2=" "><subfield code="a">與謝野, 晶子,</subfield><subfield code="d">1878-1942</subfield><subfield code="e">訳</subfield><subfield code="0">99000151</subfield></datafield>
    <datafield tag="880" ind1="0" ind2="0"><subfield code="6">245-01/$1</subfield><subfield code="a">シンヤク ゲンジ モノガタリ</subfield></datafield>
  </record>
  <record>
    <leader>00000nam a2200000 i 4500</leader>
    <controlfield tag="001">990000015</controlfield>
    <controlfield tag="003">JTNDL</controlfield>
    <datafield tag="245" ind1="0" ind2="0"><subfield code="6">880-01</subfield><subfield code="a">潤一郎訳源氏物語</subfield></datafield>
    <datafield tag="260" ind1=" " ind2=" "><subfield code="b">中央公論社,</subfield><subfield code="c">1939</subfield></datafield>
    <datafield tag="700" ind1="0" ind2=" "><subfield code="a">紫式部</subfield><subfield code="e">著</subfield><subfield code="0">99000461</subfield></datafield>
    <datafield tag="700" ind1="1" ind2=" "><subfield code="a">谷崎, 潤一郎,</subfield><subfield code="d">1886-1965</subfield><subfield code="e">訳</subfield><subfield code="0">99000081</subfield></datafield>
    <datafield tag="880" ind1="0" ind2="0"><subfield code="6">245-01/$1</subfield><subfield code="a">ジュンイチロウ ヤク ゲンジ モノガタリ</subfield></datafield>
  </record>
  <record>
    <leader>00000nam a2200000 i 4500</leader>
    <controlfield tag="001">990000016</controlfield>
    <controlfield tag="003">JTNDL</controlfield>
    <datafield tag="245" ind1="0" ind2="0"><subfield code="6">880-01</subfield><subfield code="a">回想十年</subfield></datafield>
    <datafield tag="260" ind1=" " ind2=" "><subfield code="b">新潮社,</subfield><subfield code="c">1957</subfield></datafield>
    <datafield tag="700" ind1="1" ind2=" "><subfield code="a">吉田, 茂,</subfield><subfield code="d">1878-1967</subfield><subfield code="e">著</subfield><subfield code="0">99000371</subfield></datafield>
    <datafield tag="880" ind1="0" ind2="0"><subfield code="6">245-01/$1</subfield><subfield code="a">カイソウ ジュウネン</subfield></datafield>
  </record>
  <record>
    <leader>00000nam a2200000 i 4500</leader>
    <controlfield tag="001">990000017</controlfield>
    <controlfield tag="003">JTNDL</controlfield>
    <datafield tag="245" ind1="0" ind2="0"><subfield code="6">880-01</subfield><subfield code="a">ぼくらの時代</subfield></datafield>
    <datafield tag="260" ind1=" " ind2=" "><subfield code="b">講談社,</subfield><subfield code="c">1978</subfield></datafield>
    <datafield tag="700" ind1="1" ind2=" "><subfield code="a">栗本, 薫,</subfield><subfield code="d">1953-2009</subfield><subfield code="e">著</subfield><subfield code="0">99000331</subfield></datafield>
    <datafield tag="880" ind1="0" ind2="0"><subfield code="6">245-01/$1</subfield><subfield code="a">ボクラ ノ ジダイ</subfield></datafield>
  </record>
  <record>
    <leader>00000nam a2200000 i 4500</leader>
    <controlfield tag="001">990000018</controlfield>
    <controlfield tag="003">JTNDL</controlfield>
    <datafield tag="245" ind1="0" ind2="0"><subfield code="6">880-01</subfield><subfield code="a">文学の輪郭</subfield></datafield>
    <datafield tag="260" ind1=" " ind2=" "><subfield code="b">講談社,</subfield><subfield code="c">1978</subfield></datafield>
    <datafield tag="700" ind1="1" ind2=" "><subfield code="a">中島, 梓,</subfield><subfield code="d">1953-2009</subfield><subfield code="e">著</subfield><subfield code="0">99000341</subfield></datafield>
    <datafield tag="880" ind1="0" ind2="0"><subfield code="6">245-01/$1</subfield><subfield code="a">ブンガク ノ リンカク</subfield></datafield>
  </record>
</collection>
