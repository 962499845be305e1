package app.ringside.importing;

import static org.assertj.core.api.Assertions.assertThat;

import app.ringside.data.CallTotals;
import app.ringside.data.Dataset;
import app.ringside.data.Selection;
import app.ringside.testing.Imports;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** In each layout: two answered calls of 200 and 100 s of work, one lost call, and an outbound one where there can be. */
class VendorLayoutsTest {
    static Stream<Arguments> layouts() {
        return Stream.of(
                Arguments.of("NICE CXone", 20, """
                    Contact_ID,Master_Contact_ID,ANI_Dialnum,Skill_Name,Start_Date,Start_Time,PreQueue,InQueue,Agent_Time,PostQueue,Abandon,ACW_Seconds
                    9001,9001,2025550111,Sales,03/18/2024,09:00:07,12,10,120,0,N,20
                    9002,9001,2025550111,Billing,03/18/2024,09:02:29,0,5,50,0,N,10
                    9003,9003,2025550112,Sales,03/18/2024,09:11:41,15,20,90,4,N,10
                    9004,9004,2025550113,Sales,03/18/2024,09:23:13,9,30,0,0,Y,0
                    """),
                Arguments.of("Twilio", 20, """
                    Sid,ParentCallSid,From,To,Status,StartTime,EndTime,Duration,Direction
                    CA1,,+12025550111,+12025550100,completed,2024-03-18 09:00:07,2024-03-18 09:03:37,210,inbound
                    CA2,CA1,+12025550111,client:one,completed,2024-03-18 09:00:17,2024-03-18 09:03:37,200,outbound-dial
                    CA3,,+12025550112,+12025550100,completed,2024-03-18 09:11:41,2024-03-18 09:13:41,120,inbound
                    CA4,CA3,+12025550112,client:two,completed,2024-03-18 09:12:01,2024-03-18 09:13:41,100,outbound-dial
                    CA5,,+12025550113,+12025550100,completed,2024-03-18 09:23:13,2024-03-18 09:23:43,30,inbound
                    CA6,CA5,+12025550113,client:one,no-answer,2024-03-18 09:23:14,2024-03-18 09:23:43,0,outbound-dial
                    CA7,,+12025550100,+12025550199,completed,2024-03-18 09:31:02,2024-03-18 09:41:02,600,outbound-api
                    """),
                Arguments.of("RingCentral", Double.NaN, """
                    Type,Direction,From,To,Extension,Date,Time,Action,Action Result,Duration
                    Voice,Incoming,(202) 555-0111,(202) 555-0100,101 - Desk one,Mon 03/18/2024,9:01 AM,Phone Call,Accepted,0:03:20
                    ,Outgoing,(202) 555-0111,(202) 555-0151,101 - Desk one,Mon 03/18/2024,9:01 AM,FindMe,Accepted,0:03:10
                    Voice,Incoming,(202) 555-0112,(202) 555-0100,102 - Desk two,Mon 03/18/2024,9:12 AM,Phone Call,Accepted,0:01:40
                    Voice,Incoming,(202) 555-0113,(202) 555-0100,102 - Desk two,Mon 03/18/2024,9:23 AM,Phone Call,Missed,0:00:30
                    Fax,Incoming,(202) 555-0114,(202) 555-0100,102 - Desk two,Mon 03/18/2024,9:27 AM,Incoming Fax,Received,0:00:50
                    Voice,Outgoing,(202) 555-0100,(202) 555-0199,101 - Desk one,Mon 03/18/2024,9:31 AM,VoIP Call,Call connected,0:10:00
                    """),
                Arguments.of("Aircall", 20, """
                    datetime (tz offset incl.),direction,from,to,answered,duration (total),duration (in call)
                    2024-03-18 09:00:07,inbound,+12025550111,+12025550100,Yes,210,200
                    2024-03-18 09:11:41,inbound,+12025550112,+12025550100,Yes,120,100
                    2024-03-18 09:23:13,inbound,+12025550113,+12025550100,No,30,0
                    2024-03-18 09:31:02,outbound,+12025550100,+12025550199,Yes,610,600
                    """),
                Arguments.of("Talkdesk", 20, """
                    type,start_at,talkdesk_phone_number,total_time,talk_time,wait_time,hold_time,abandon_time
                    inbound,2024-03-18 09:00:07,+12025550100,210,170,10,30,0
                    inbound,2024-03-18 09:11:41,+12025550100,120,100,20,0,0
                    abandoned,2024-03-18 09:23:13,+12025550100,30,0,0,0,30
                    outbound,2024-03-18 09:31:02,+12025550100,610,600,0,0,0
                    """),
                Arguments.of("Asterisk's database", 20, """
                2024-03-18 09:00:07,A,2025550111,101,from-trunk,SIP/t-0001,SIP/101-0002,Dial,SIP/101,210,200,ANSWERED,3,,1710752407.1,,5550100
                2024-03-18 09:11:41,B,2025550112,102,from-trunk,SIP/t-0003,SIP/102-0004,Dial,SIP/102,120,100,ANSWERED,3,,1710753101.3,,5550100
                2024-03-18 09:23:13,C,2025550113,101,from-trunk,SIP/t-0005,SIP/101-0006,Dial,SIP/101,30,0,NO ANSWER,3,,1710753793.5,,5550100
                2024-03-18 09:31:02,D,101,2025550199,from-internal,SIP/101-0007,SIP/t-0008,Dial,SIP/t,610,600,ANSWERED,3,,1710754262.7,,
                """),
                Arguments.of("VICIdial", 20, """
                    closecallid,call_date,length_in_sec,queue_seconds,term_reason
                    71,2024-03-18 09:00:07,210,10,CALLER
                    72,2024-03-18 09:11:41,120,20,AGENT
                    73,2024-03-18 09:23:13,30,30,ABANDON
                    """),
                Arguments.of("Amazon Connect contact records", 20, """
                    ContactId,InitialContactId,InitiationMethod,InitiationTimestamp,DisconnectTimestamp,QueueDuration,AgentInteractionDuration
                    a1,,INBOUND,2024-03-18T09:00:07Z,2024-03-18T09:03:37Z,10,200
                    a2,,INBOUND,2024-03-18T09:11:41Z,2024-03-18T09:13:41Z,20,100
                    a3,,INBOUND,2024-03-18T09:23:13Z,2024-03-18T09:23:43Z,30,0
                    a4,,OUTBOUND,2024-03-18T09:31:02Z,2024-03-18T09:41:02Z,0,600
                    """));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("layouts")
    void aLayoutGivesTheSameThreeCalls(String vendor, double meanWait, String text) {
        Dataset dataset = Imports.text(text);
        CallTotals totals = CallTotals.of(Selection.all(dataset));

        assertThat(List.of(
                        totals.calls(), totals.answered(), totals.abandoned(), totals.meanHandle(), totals.meanWait()))
                .as(vendor)
                .containsExactly(3.0, 2.0, 1.0, 150.0, meanWait);
    }
}
