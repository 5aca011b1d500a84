<inlay>
  <context name="book" map="book.ditamap" filter="flags.ditaval"/>
  <context name="chunks" map="chunks.ditamap"/>
  <publish section-numbers="true"/>
</inlay>
