<inlay>
  <context name="pump" map="pump.ditamap" filter="flags.ditaval"/>
  <publish site-url="https://docs.example.org/pumps" edit-url="https://git.example.org/pumps/edit/main/{path}"/>
</inlay>
