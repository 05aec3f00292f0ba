/* The numbers of docs/bridge-protocol.md. Nothing here depends on the board. */
#ifndef PROTOCOL_H
#define PROTOCOL_H

#define PROTOCOL_VERSION 1

#define PACKET_SYNC 0xA5
#define CRC_START 0xFFFF
#define CRC_POLYNOMIAL 0x1021

#define PACKET_IDENTITY 0x01
#define PACKET_REPORT 0x02

#define COMMAND_HELLO 0x81
#define COMMAND_CONFIGURE 0x82
#define COMMAND_KEYS 0x83
#define COMMAND_PING 0x84
#define COMMAND_DRIVE 0x85

#define MODE_IDLE 0
#define MODE_SNIFF 1
#define MODE_CHIP 2
#define MODE_DRIVE 3

#define BUS_THREE_WIRE 0
#define BUS_TWO_WIRE 1

#define RESULT_DONE 0
#define RESULT_REFUSED 1

/* The second byte of a record. */
#define RECORD_UNSURE_START 0x01
#define RECORD_TOO_FAST 0x02
#define RECORD_UNSURE_END 0x04
#define RECORD_TRUNCATED 0x08
#define RECORD_UNSTEADY_DATA 0x10
#define RECORD_BITS 0xE0
#define RECORD_ONE_BIT 0x20

#define MAX_KEY_BYTES 5
#define MAX_DRIVEN_BYTES 32

#endif
