<inlay><export map="keys.ditamap" scope="lib"/></inlay>
