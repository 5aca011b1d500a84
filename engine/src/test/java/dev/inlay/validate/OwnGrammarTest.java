package dev.inlay.validate;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.resolve.Publication;
import dev.inlay.source.Document;
import dev.inlay.source.Element;
import dev.inlay.source.xml.XmlWriter;
import dev.inlay.testing.Docs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Specialisations and attribute domains, with their DTD in the doc repo and without. */
class OwnGrammarTest {
    private static final Docs SHELL = Docs.of("dtd/faq.dtd", """
            <!ENTITY % os-d-attribute "os CDATA #IMPLIED">
            <!ENTITY % props-attribute-extensions "%deliveryTargetAtt-d-attribute; %os-d-attribute;">
            <!ENTITY % ph "ph | %hi-d-ph;">
            <!ENTITY % sli.content "(#PCDATA)">
            <!ENTITY % topic-type PUBLIC "-//OASIS//ELEMENTS DITA Topic//EN" "topic.mod">
            %topic-type;
            <!ELEMENT faq ((%title;), faqbody)>
            <!ATTLIST faq id ID #REQUIRED %arch-atts; class CDATA "- topic/topic faq/faq ">
            <!ELEMENT faqbody (question, answer+)>
            <!ATTLIST faqbody class CDATA "- topic/body faq/faqbody ">
            <!ELEMENT question (#PCDATA | %ph;)*>
            <!ATTLIST question %univ-atts; base (easy|hard) #REQUIRED class CDATA "- topic/p faq/question ">
            <!ELEMENT answer (%para.cnt;)*>
            <!ATTLIST answer %univ-atts; class CDATA "- topic/p faq/answer ">
            """);

    private static Docs faq(String body) {
        return SHELL.with(
                "a.dita",
                "<!DOCTYPE faq SYSTEM 'dtd/faq.dtd'><faq id='a'><title>A</title><faqbody>" + body + "</faqbody></faq>");
    }

    @Test
    void whatItsDtdAllowsIsValid() {
        assertThat(GrammarCheckTest.said(
                        faq(
                                "<question base='easy' platform='x'><b>Why</b>?</question><answer os='y'>So<ul><li/></ul></answer>"),
                        "a.dita"))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <answer/>                                              | <faqbody> lacks <question> before <answer>
            <question base='easy'/><answer/><p/>                   | <p> cannot stand in <faqbody>
            <question/><answer/>                                   | <question> lacks the attribute 'base'
            <question base='esay'/><answer/>                       | Did you mean 'easy'?
            <question base='easy'><xref/></question><answer/>      | <xref> cannot stand in <question>
            <question base='easy'/><anwser/>                       | Did you mean 'answer'?
            <question base='easy'/><answer><li/></answer>          | <li> cannot stand in <answer>
            <question base='easy'/><answer oss='x'/>               | [misspelt-attribute] Did you mean 'os'?
            <question base='easy'/><answer><sl><sli><ph/></sli></sl></answer> | <ph> cannot stand in <sli>
            """)
    void aSpecialisationIsCheckedByItsDtd(String body, String message) {
        assertThat(GrammarCheckTest.said(faq(body), "a.dita"))
                .singleElement()
                .asString()
                .contains(message);
    }

    @Test
    void anInternalSubsetCountsToo() {
        Docs docs = Docs.of(
                "a.dita",
                "<!DOCTYPE topic [<!ATTLIST p mood (good|bad) 'good'>]>"
                        + Docs.topic("a", "A", "<p id='p'/><p mood='god'/>"));

        assertThat(GrammarCheckTest.said(docs, "a.dita"))
                .singleElement()
                .asString()
                .contains("Did you mean 'good'?");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<!DOCTYPE topic PUBLIC '-//ACME//DTD Topic//EN' 'acme.dtd'>",
                "<?xml-model href='urn:acme:topic.rng'?>"
            })
    void underAGrammarThatIsNotAtHandOnlyNearMissesAreTold(String prolog) {
        Docs docs = Docs.of("a.dita", prolog + Docs.topic("a", "A", "<p region='eu' platfrom='x'/>"));

        assertThat(GrammarCheckTest.said(docs, "a.dita"))
                .singleElement()
                .asString()
                .contains("'platfrom'");
    }

    @Test
    void theRuleForAllAttributesCoversThoseOfTheShell() {
        Docs docs = faq("<question base='easy'>Why</question><answer os='y'>Secret</answer>")
                .with(
                        "root.ditamap",
                        Docs.map("<topicref href='a.dita'/>"),
                        "filter.ditaval",
                        "<val><prop action='exclude'/></val>");

        assertThat(docs.resolve().pages().get(0).root().text()).isEqualTo("AWhy");
    }

    @Test
    void aPrefixedSpecialisationIsFilteredAndWrittenAgain() {
        Docs docs = Docs.of(
                "e.dtd",
                "<!ATTLIST e:Part xmlns:e CDATA #FIXED 'urn:e' class CDATA '- topic/topic e/Part '><!ATTLIST e:P class CDATA '- topic/p e/P '>",
                "a.dita",
                "<!DOCTYPE e:Part SYSTEM 'e.dtd'><e:Part id='a'><title>A</title><body><e:P>B</e:P><e:P platform='x'>C</e:P></body></e:Part>",
                "root.ditamap",
                Docs.map("<topicref href='a.dita'/>"),
                "filter.ditaval",
                Docs.excluding("platform", "x"));

        Publication publication = docs.resolve();
        Document written = docs.documents()
                .parse("b.dita", XmlWriter.fragment(publication.pages().get(0).root()));

        assertThat(publication.messages()).isEmpty();
        assertThat(written.topics()).singleElement().extracting(Element::text).isEqualTo("AB");
    }
}
