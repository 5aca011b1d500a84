<inlay>
  <context name='a' map='m.ditamap' owner='a'/>
  <context name='b' map='m.ditamap' owner='b'/>
</inlay>
