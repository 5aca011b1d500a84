<inlay>
  <context name='a' map='m.ditamap' owner='a' filter='a.ditaval'/>
  <context name='b' map='m.ditamap' owner='b' filter='b.ditaval'/>
</inlay>
