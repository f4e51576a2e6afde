/*! NEC Display cards, MIT licence. Built from frontend/ by scripts/cards.
 * Includes Lit (BSD-3-Clause) and Material Design Icons by Pictogrammers (Apache-2.0).
 * See NOTICES.txt. */
var c9=Object.defineProperty;var Z9=Object.getOwnPropertyDescriptor;var l=(e,L,C)=>()=>{if(C)throw C[0];try{return e&&(L=e(e=0)),L}catch(H){throw C=[H],H}};var p=(e,L,C,H)=>{for(var V=H>1?void 0:H?Z9(L,C):L,r=e.length-1,M;r>=0;r--)(M=e[r])&&(V=(H?M(L,C,V):M(V))||V);return H&&V&&c9(L,C,V),V};var m1,c5,Z5,k0,w0,S5,T0,P0,B0,W1,h5,R0,$0,F0,_0,E0,f5,I1,g5,O5,D0,N0,W0,I0,U1,U0,z0,G0,c2,y5,Q0,j0,k3,K0,Z2,q0,b5,J0,Y0,X0,C7,H7,S2,k5,V7,L7,e7,w5,r7,z1,M7,t7,i7,T5,w3,o7,F=l(()=>{m1="M13 14H11V9H13M13 18H11V16H13M1 21H23L12 2L1 21Z",c5="M11,15H13V17H11V15M11,7H13V13H11V7M12,2C6.47,2 2,6.5 2,12A10,10 0 0,0 12,22A10,10 0 0,0 22,12A10,10 0 0,0 12,2M12,20A8,8 0 0,1 4,12A8,8 0 0,1 12,4A8,8 0 0,1 20,12A8,8 0 0,1 12,20Z",Z5="M20,11V13H8L13.5,18.5L12.08,19.92L4.16,12L12.08,4.08L13.5,5.5L8,11H20Z",k0="M20 13.5C20 17.09 17.09 20 13.5 20H6V18H13.5C16 18 18 16 18 13.5S16 9 13.5 9H7.83L10.91 12.09L9.5 13.5L4 8L9.5 2.5L10.92 3.91L7.83 7H13.5C17.09 7 20 9.91 20 13.5Z",w0="M13,20H11V8L5.5,13.5L4.08,12.08L12,4.16L19.92,12.08L18.5,13.5L13,8V20Z",S5="M12,3A9,9 0 0,0 3,12H0L4,16L8,12H5A7,7 0 0,1 12,5A7,7 0 0,1 19,12A7,7 0 0,1 12,19C10.5,19 9.09,18.5 7.94,17.7L6.5,19.14C8.04,20.3 9.94,21 12,21A9,9 0 0,0 21,12A9,9 0 0,0 12,3M14,12A2,2 0 0,0 12,10A2,2 0 0,0 10,12A2,2 0 0,0 12,14A2,2 0 0,0 14,12Z",T0="M12,18V6A6,6 0 0,1 18,12A6,6 0 0,1 12,18M20,15.31L23.31,12L20,8.69V4H15.31L12,0.69L8.69,4H4V8.69L0.69,12L4,15.31V20H8.69L12,23.31L15.31,20H20V15.31Z",P0="M6 1V3H5C3.89 3 3 3.89 3 5V19C3 20.11 3.9 21 5 21H19C20.11 21 21 20.11 21 19V5C21 3.9 20.11 3 19 3H18V1H16V3H8V1H6M5 8H19V19H5V8M11 9V14H13V9H11M11 16V18H13V16H11Z",B0="M12 2C17.5 2 22 6.5 22 12S17.5 22 12 22 2 17.5 2 12 6.5 2 12 2M12 4C10.1 4 8.4 4.6 7.1 5.7L18.3 16.9C19.3 15.5 20 13.8 20 12C20 7.6 16.4 4 12 4M16.9 18.3L5.7 7.1C4.6 8.4 4 10.1 4 12C4 16.4 7.6 20 12 20C13.9 20 15.6 19.4 16.9 18.3Z",W1="M12 2C6.5 2 2 6.5 2 12S6.5 22 12 22 22 17.5 22 12 17.5 2 12 2M12 20C7.59 20 4 16.41 4 12S7.59 4 12 4 20 7.59 20 12 16.41 20 12 20M16.59 7.58L10 14.17L7.41 11.59L6 13L10 17L18 9L16.59 7.58Z",h5="M7.41,8.58L12,13.17L16.59,8.58L18,10L12,16L6,10L7.41,8.58Z",R0="M15.41,16.58L10.83,12L15.41,7.41L14,6L8,12L14,18L15.41,16.58Z",$0="M8.59,16.58L13.17,12L8.59,7.41L10,6L16,12L10,18L8.59,16.58Z",F0="M7.41,15.41L12,10.83L16.59,15.41L18,14L12,8L6,14L7.41,15.41Z",_0="M12,10A2,2 0 0,0 10,12C10,13.11 10.9,14 12,14C13.11,14 14,13.11 14,12A2,2 0 0,0 12,10Z",E0="M11 7V13L16.2 16.1L17 14.9L12.5 12.2V7H11M20 12V18H22V12H20M20 20V22H22V20H20M18 20C16.3 21.3 14.3 22 12 22C6.5 22 2 17.5 2 12S6.5 2 12 2C16.8 2 20.9 5.4 21.8 10H19.7C18.8 6.6 15.7 4 12 4C7.6 4 4 7.6 4 12S7.6 20 12 20C14.4 20 16.5 18.9 18 17.3V20Z",f5="M12,20A8,8 0 0,0 20,12A8,8 0 0,0 12,4A8,8 0 0,0 4,12A8,8 0 0,0 12,20M12,2A10,10 0 0,1 22,12A10,10 0 0,1 12,22C6.47,22 2,17.5 2,12A10,10 0 0,1 12,2M12.5,7V12.25L17,14.92L16.25,16.15L11,13V7H12.5Z",I1="M19,6.41L17.59,5L12,10.59L6.41,5L5,6.41L10.59,12L5,17.59L6.41,19L12,13.41L17.59,19L19,17.59L13.41,12L19,6.41Z",g5="M9 14H2V16H9V19L13 15L9 11V14M15 13V10H22V8H15V5L11 9L15 13Z",O5="M17 3H5C3.89 3 3 3.9 3 5V19C3 20.1 3.89 21 5 21H19C20.1 21 21 20.1 21 19V7L17 3M19 19H5V5H16.17L19 7.83V19M12 12C10.34 12 9 13.34 9 15S10.34 18 12 18 15 16.66 15 15 13.66 12 12 12M6 6H15V10H6V6Z",D0="M19,17H5V7H19M19,5H5A2,2 0 0,0 3,7V17A2,2 0 0,0 5,19H19A2,2 0 0,0 21,17V7C21,5.89 20.1,5 19,5Z",N0="M12,8A4,4 0 0,1 16,12A4,4 0 0,1 12,16A4,4 0 0,1 8,12A4,4 0 0,1 12,8M3.05,13H1V11H3.05C3.5,6.83 6.83,3.5 11,3.05V1H13V3.05C17.17,3.5 20.5,6.83 20.95,11H23V13H20.95C20.5,17.17 17.17,20.5 13,20.95V23H11V20.95C6.83,20.5 3.5,17.17 3.05,13M12,5A7,7 0 0,0 5,12A7,7 0 0,0 12,19A7,7 0 0,0 19,12A7,7 0 0,0 12,5Z",W0="M2.39 1.73L1.11 3L4.21 6.1C4.08 6.39 4 6.69 4 7V17C4 19.21 7.59 21 12 21C14.3 21 16.38 20.5 17.84 19.73L20.84 22.73L22.11 21.46L2.39 1.73M6 9.64C6.76 10.07 7.7 10.42 8.76 10.65L12.11 14C12.07 14 12.04 14 12 14C9.58 14 7.3 13.4 6 12.45V9.64M12 19C8.13 19 6 17.5 6 17V14.77C7.61 15.55 9.72 16 12 16C12.68 16 13.34 15.95 14 15.87L16.34 18.23C15.33 18.65 13.87 19 12 19M8.64 5.44L7.06 3.86C8.42 3.33 10.13 3 12 3C16.42 3 20 4.79 20 7V16.8L18 14.8V14.77L18 14.78L16.45 13.25C17.05 13.03 17.58 12.76 18 12.45V9.64C16.97 10.22 15.61 10.65 14.06 10.86L12.19 9C15.94 8.94 18 7.5 18 7C18 6.5 15.87 5 12 5C10.66 5 9.54 5.18 8.64 5.44Z",I0="M6,19A2,2 0 0,0 8,21H16A2,2 0 0,0 18,19V7H6V19M8,9H16V19H8V9M15.5,4L14.5,3H9.5L8.5,4H5V6H19V4H15.5Z",U1="M13,5V11H14.17L12,13.17L9.83,11H11V5H13M15,3H9V9H5L12,16L19,9H15V3M19,18H5V20H19V18Z",U0="M20 17H22V15H20V17M20 7V13H22V7M4 2C2.89 2 2 2.89 2 4V20C2 21.11 2.89 22 4 22H16C17.11 22 18 21.11 18 20V8L12 2M4 4H11V9H16V20H4Z",z0="M17.66 11.2C17.43 10.9 17.15 10.64 16.89 10.38C16.22 9.78 15.46 9.35 14.82 8.72C13.33 7.26 13 4.85 13.95 3C13 3.23 12.17 3.75 11.46 4.32C8.87 6.4 7.85 10.07 9.07 13.22C9.11 13.32 9.15 13.42 9.15 13.55C9.15 13.77 9 13.97 8.8 14.05C8.57 14.15 8.33 14.09 8.14 13.93C8.08 13.88 8.04 13.83 8 13.76C6.87 12.33 6.69 10.28 7.45 8.64C5.78 10 4.87 12.3 5 14.47C5.06 14.97 5.12 15.47 5.29 15.97C5.43 16.57 5.7 17.17 6 17.7C7.08 19.43 8.95 20.67 10.96 20.92C13.1 21.19 15.39 20.8 17.03 19.32C18.86 17.66 19.5 15 18.56 12.72L18.43 12.46C18.22 12 17.66 11.2 17.66 11.2M14.5 17.5C14.22 17.74 13.76 18 13.4 18.1C12.28 18.5 11.16 17.94 10.5 17.28C11.69 17 12.4 16.12 12.61 15.23C12.78 14.43 12.46 13.77 12.33 13C12.21 12.26 12.23 11.63 12.5 10.94C12.69 11.32 12.89 11.7 13.13 12C13.9 13 15.11 13.44 15.37 14.8C15.41 14.94 15.43 15.08 15.43 15.23C15.46 16.05 15.1 16.95 14.5 17.5H14.5Z",G0="M20,18H4V8H20M20,6H12L10,4H4C2.89,4 2,4.89 2,6V18A2,2 0 0,0 4,20H20A2,2 0 0,0 22,18V8C22,6.89 21.1,6 20,6Z",c2="M13.5,8H12V13L16.28,15.54L17,14.33L13.5,12.25V8M13,3A9,9 0 0,0 4,12H1L4.96,16.03L9,12H6A7,7 0 0,1 13,5A7,7 0 0,1 20,12A7,7 0 0,1 13,19C11.07,19 9.32,18.21 8.06,16.94L6.64,18.36C8.27,20 10.5,21 13,21A9,9 0 0,0 22,12A9,9 0 0,0 13,3",y5="M14,12L10,8V11H2V13H10V16M20,18V6C20,4.89 19.1,4 18,4H6A2,2 0 0,0 4,6V9H6V6H18V18H6V15H4V18A2,2 0 0,0 6,20H18A2,2 0 0,0 20,18Z",Q0="M11,9H13V7H11M12,20C7.59,20 4,16.41 4,12C4,7.59 7.59,4 12,4C16.41,4 20,7.59 20,12C20,16.41 16.41,20 12,20M12,2A10,10 0 0,0 2,12A10,10 0 0,0 12,22A10,10 0 0,0 22,12A10,10 0 0,0 12,2M11,17H13V11H11V17Z",j0="M13.5,4A1.5,1.5 0 0,0 12,5.5A1.5,1.5 0 0,0 13.5,7A1.5,1.5 0 0,0 15,5.5A1.5,1.5 0 0,0 13.5,4M13.14,8.77C11.95,8.87 8.7,11.46 8.7,11.46C8.5,11.61 8.56,11.6 8.72,11.88C8.88,12.15 8.86,12.17 9.05,12.04C9.25,11.91 9.58,11.7 10.13,11.36C12.25,10 10.47,13.14 9.56,18.43C9.2,21.05 11.56,19.7 12.17,19.3C12.77,18.91 14.38,17.8 14.54,17.69C14.76,17.54 14.6,17.42 14.43,17.17C14.31,17 14.19,17.12 14.19,17.12C13.54,17.55 12.35,18.45 12.19,17.88C12,17.31 13.22,13.4 13.89,10.71C14,10.07 14.3,8.67 13.14,8.77Z",k3="M4,1C2.89,1 2,1.89 2,3V7C2,8.11 2.89,9 4,9H1V11H13V9H10C11.11,9 12,8.11 12,7V3C12,1.89 11.11,1 10,1H4M4,3H10V7H4V3M14,13C12.89,13 12,13.89 12,15V19C12,20.11 12.89,21 14,21H11V23H23V21H20C21.11,21 22,20.11 22,19V15C22,13.89 21.11,13 20,13H14M3.88,13.46L2.46,14.88L4.59,17L2.46,19.12L3.88,20.54L6,18.41L8.12,20.54L9.54,19.12L7.41,17L9.54,14.88L8.12,13.46L6,15.59L3.88,13.46M14,15H20V19H14V15Z",K0="M12,17C10.89,17 10,16.1 10,15C10,13.89 10.89,13 12,13A2,2 0 0,1 14,15A2,2 0 0,1 12,17M18,20V10H6V20H18M18,8A2,2 0 0,1 20,10V20A2,2 0 0,1 18,22H6C4.89,22 4,21.1 4,20V10C4,8.89 4.89,8 6,8H7V6A5,5 0 0,1 12,1A5,5 0 0,1 17,6V8H18M12,3A3,3 0 0,0 9,6V8H15V6A3,3 0 0,0 12,3Z",Z2="M9.5,3A6.5,6.5 0 0,1 16,9.5C16,11.11 15.41,12.59 14.44,13.73L14.71,14H15.5L20.5,19L19,20.5L14,15.5V14.71L13.73,14.44C12.59,15.41 11.11,16 9.5,16A6.5,6.5 0 0,1 3,9.5A6.5,6.5 0 0,1 9.5,3M9.5,5C7,5 5,7 5,9.5C5,12 7,14 9.5,14C12,14 14,12 14,9.5C14,7 12,5 9.5,5Z",q0="M3,6H21V8H3V6M3,11H21V13H3V11M3,16H21V18H3V16Z",b5="M19,13H5V11H19V13Z",J0="M14.08,4.61L15.92,5.4L14.8,8H19V10H13.95L12.23,14H19V16H11.38L9.92,19.4L8.08,18.61L9.2,16H5V14H10.06L11.77,10H5V8H12.63L14.08,4.61Z",Y0="M17.5,12A1.5,1.5 0 0,1 16,10.5A1.5,1.5 0 0,1 17.5,9A1.5,1.5 0 0,1 19,10.5A1.5,1.5 0 0,1 17.5,12M14.5,8A1.5,1.5 0 0,1 13,6.5A1.5,1.5 0 0,1 14.5,5A1.5,1.5 0 0,1 16,6.5A1.5,1.5 0 0,1 14.5,8M9.5,8A1.5,1.5 0 0,1 8,6.5A1.5,1.5 0 0,1 9.5,5A1.5,1.5 0 0,1 11,6.5A1.5,1.5 0 0,1 9.5,8M6.5,12A1.5,1.5 0 0,1 5,10.5A1.5,1.5 0 0,1 6.5,9A1.5,1.5 0 0,1 8,10.5A1.5,1.5 0 0,1 6.5,12M12,3A9,9 0 0,0 3,12A9,9 0 0,0 12,21A1.5,1.5 0 0,0 13.5,19.5C13.5,19.11 13.35,18.76 13.11,18.5C12.88,18.23 12.73,17.88 12.73,17.5A1.5,1.5 0 0,1 14.23,16H16A5,5 0 0,0 21,11C21,6.58 16.97,3 12,3Z",X0="M14.06,9L15,9.94L5.92,19H5V18.08L14.06,9M17.66,3C17.41,3 17.15,3.1 16.96,3.29L15.13,5.12L18.88,8.87L20.71,7.04C21.1,6.65 21.1,6 20.71,5.63L18.37,3.29C18.17,3.09 17.92,3 17.66,3M14.06,6.19L3,17.25V21H6.75L17.81,9.94L14.06,6.19Z",C7="M16,12V4H17V2H7V4H8V12L6,14V16H11.2V22H12.8V16H18V14L16,12Z",H7="M16,12V4H17V2H7V4H8V12L6,14V16H11.2V22H12.8V16H18V14L16,12M8.8,14L10,12.8V4H14V12.8L15.2,14H8.8Z",S2="M19,13H13V19H11V13H5V11H11V5H13V11H19V13Z",k5="M16.56,5.44L15.11,6.89C16.84,7.94 18,9.83 18,12A6,6 0 0,1 12,18A6,6 0 0,1 6,12C6,9.83 7.16,7.94 8.88,6.88L7.44,5.44C5.36,6.88 4,9.28 4,12A8,8 0 0,0 12,20A8,8 0 0,0 20,12C20,9.28 18.64,6.88 16.56,5.44M13,3H11V13H13",V7="M13.2 22V21.7C13.2 20.21 12 19 10.5 19C9 19 7.8 20.21 7.8 21.7V22H4C2.9 22 2 21.11 2 20V16.2H2.3C3.79 16.2 5 15 5 13.5S3.79 10.8 2.3 10.8H2V7C2 5.9 2.9 5 4 5H7.04C7.28 3.3 8.74 2 10.5 2S13.72 3.3 13.96 5H17C18.11 5 19 5.9 19 7V10.04C20.7 10.28 22 11.74 22 13.5C22 13.6 22 13.7 21.97 13.79C21.35 13.44 20.67 13.2 19.93 13.08C19.75 12.46 19.18 12 18.5 12H17V7H12V5.5C12 4.67 11.33 4 10.5 4S9 4.67 9 5.5V7H4V9.12C5.76 9.8 7 11.5 7 13.5S5.75 17.2 4 17.88V20H6.12C6.8 18.25 8.5 17 10.5 17C11.47 17 12.37 17.3 13.12 17.81C13.04 18.19 13 18.59 13 19C13 20.1 13.3 21.12 13.81 22H13.2M21.12 15.46L19 17.59L16.88 15.46L15.47 16.88L17.59 19L15.47 21.12L16.88 22.54L19 20.41L21.12 22.54L22.54 21.12L20.41 19L22.54 16.88L21.12 15.46Z",L7="M17.65,6.35C16.2,4.9 14.21,4 12,4A8,8 0 0,0 4,12A8,8 0 0,0 12,20C15.73,20 18.84,17.45 19.73,14H17.65C16.83,16.33 14.61,18 12,18A6,6 0 0,1 6,12A6,6 0 0,1 12,6C13.66,6 15.14,6.69 16.22,7.78L13,11H20V4L17.65,6.35Z",e7="M12,3C10.73,3 9.6,3.8 9.18,5H3V7H4.95L2,14C1.53,16 3,17 5.5,17C8,17 9.56,16 9,14L6.05,7H9.17C9.5,7.85 10.15,8.5 11,8.83V20H2V22H22V20H13V8.82C13.85,8.5 14.5,7.85 14.82,7H17.95L15,14C14.53,16 16,17 18.5,17C21,17 22.56,16 22,14L19.05,7H21V5H14.83C14.4,3.8 13.27,3 12,3M12,5A1,1 0 0,1 13,6A1,1 0 0,1 12,7A1,1 0 0,1 11,6A1,1 0 0,1 12,5M5.5,10.25L7,14H4L5.5,10.25M18.5,10.25L20,14H17L18.5,10.25Z",w5="M21,17H3V5H21M21,3H3A2,2 0 0,0 1,5V17A2,2 0 0,0 3,19H8V21H16V19H21A2,2 0 0,0 23,17V5A2,2 0 0,0 21,3Z",r7="M15 13V5A3 3 0 0 0 9 5V13A5 5 0 1 0 15 13M12 4A1 1 0 0 1 13 5V8H11V5A1 1 0 0 1 12 4Z",z1="M8 13C6.14 13 4.59 14.28 4.14 16H2V18H4.14C4.59 19.72 6.14 21 8 21S11.41 19.72 11.86 18H22V16H11.86C11.41 14.28 9.86 13 8 13M8 19C6.9 19 6 18.1 6 17C6 15.9 6.9 15 8 15S10 15.9 10 17C10 18.1 9.1 19 8 19M19.86 6C19.41 4.28 17.86 3 16 3S12.59 4.28 12.14 6H2V8H12.14C12.59 9.72 14.14 11 16 11S19.41 9.72 19.86 8H22V6H19.86M16 9C14.9 9 14 8.1 14 7C14 5.9 14.9 5 16 5S18 5.9 18 7C18 8.1 17.1 9 16 9Z",M7="M9,10V16H15V10H19L12,3L5,10H9M12,5.8L14.2,8H13V14H11V8H9.8L12,5.8M19,18H5V20H19V18Z",t7="M3.41,1.86L2,3.27L4.73,6H4A1,1 0 0,0 3,7V17A1,1 0 0,0 4,18H16C16.21,18 16.39,17.92 16.55,17.82L19.73,21L21.14,19.59L12.28,10.73L3.41,1.86M5,16V8H6.73L14.73,16H5M15,8V10.61L21,16.61V6.5L17,10.5V7A1,1 0 0,0 16,6H10.39L12.39,8H15Z",i7="M15,8V16H5V8H15M16,6H4A1,1 0 0,0 3,7V17A1,1 0 0,0 4,18H16A1,1 0 0,0 17,17V13.5L21,17.5V6.5L17,10.5V7A1,1 0 0,0 16,6Z",T5="M3 11H11V3H3M5 5H9V9H5M13 21H21V13H13M15 15H19V19H15M3 21H11V13H3M5 15H9V19H5M13 3V11H21V3M19 9H15V5H19Z",w3="M14,3.23V5.29C16.89,6.15 19,8.83 19,12C19,15.17 16.89,17.84 14,18.7V20.77C18,19.86 21,16.28 21,12C21,7.72 18,4.14 14,3.23M16.5,12C16.5,10.23 15.5,8.71 14,7.97V16C15.5,15.29 16.5,13.76 16.5,12M3,9V15H7L12,20V4L7,9H3Z",o7="M12,4L9.91,6.09L12,8.18M4.27,3L3,4.27L7.73,9H3V15H7L12,20V13.27L16.25,17.53C15.58,18.04 14.83,18.46 14,18.7V20.77C15.38,20.45 16.63,19.82 17.68,18.96L19.73,21L21,19.73L12,10.73M19,12C19,12.94 18.8,13.82 18.46,14.64L19.97,16.15C20.62,14.91 21,13.5 21,12C21,7.72 18,4.14 14,3.23V5.29C16.89,6.15 19,8.83 19,12M16.5,12C16.5,10.23 15.5,8.71 14,7.97V10.18L16.45,12.63C16.5,12.43 16.5,12.21 16.5,12Z"});var P5,B5,T3,a7,X2,A7,c,n7,P3,B3=l(()=>{P5=globalThis,B5=P5.ShadowRoot&&(P5.ShadyCSS===void 0||P5.ShadyCSS.nativeShadow)&&"adoptedStyleSheets"in Document.prototype&&"replace"in CSSStyleSheet.prototype,T3=Symbol(),a7=new WeakMap,X2=class{constructor(L,C,H){if(this._$cssResult$=!0,H!==T3)throw Error("CSSResult is not constructable. Use `unsafeCSS` or `css` instead.");this.cssText=L,this.t=C}get styleSheet(){let L=this.o,C=this.t;if(B5&&L===void 0){let H=C!==void 0&&C.length===1;H&&(L=a7.get(C)),L===void 0&&((this.o=L=new CSSStyleSheet).replaceSync(this.cssText),H&&a7.set(C,L))}return L}toString(){return this.cssText}},A7=e=>new X2(typeof e=="string"?e:e+"",void 0,T3),c=(e,...L)=>{let C=e.length===1?e[0]:L.reduce((H,V,r)=>H+(M=>{if(M._$cssResult$===!0)return M.cssText;if(typeof M=="number")return M;throw Error("Value passed to 'css' function must be a 'css' function result: "+M+". Use 'unsafeCSS' to pass non-literal values, but take care to ensure page security.")})(V)+e[r+1],e[0]);return new X2(C,e,T3)},n7=(e,L)=>{if(B5)e.adoptedStyleSheets=L.map(C=>C instanceof CSSStyleSheet?C:C.styleSheet);else for(let C of L){let H=document.createElement("style"),V=P5.litNonce;V!==void 0&&H.setAttribute("nonce",V),H.textContent=C.cssText,e.appendChild(H)}},P3=B5?e=>e:e=>e instanceof CSSStyleSheet?(L=>{let C="";for(let H of L.cssRules)C+=H.cssText;return A7(C)})(e):e});var S9,h9,f9,g9,O9,y9,R5,d7,b9,k9,C5,H5,$5,p7,f1,V5=l(()=>{B3();B3();({is:S9,defineProperty:h9,getOwnPropertyDescriptor:f9,getOwnPropertyNames:g9,getOwnPropertySymbols:O9,getPrototypeOf:y9}=Object),R5=globalThis,d7=R5.trustedTypes,b9=d7?d7.emptyScript:"",k9=R5.reactiveElementPolyfillSupport,C5=(e,L)=>e,H5={toAttribute(e,L){switch(L){case Boolean:e=e?b9:null;break;case Object:case Array:e=e==null?e:JSON.stringify(e)}return e},fromAttribute(e,L){let C=e;switch(L){case Boolean:C=e!==null;break;case Number:C=e===null?null:Number(e);break;case Object:case Array:try{C=JSON.parse(e)}catch{C=null}}return C}},$5=(e,L)=>!S9(e,L),p7={attribute:!0,type:String,converter:H5,reflect:!1,useDefault:!1,hasChanged:$5};Symbol.metadata??=Symbol("metadata"),R5.litPropertyMetadata??=new WeakMap;f1=class extends HTMLElement{static addInitializer(L){this._$Ei(),(this.l??=[]).push(L)}static get observedAttributes(){return this.finalize(),this._$Eh&&[...this._$Eh.keys()]}static createProperty(L,C=p7){if(C.state&&(C.attribute=!1),this._$Ei(),this.prototype.hasOwnProperty(L)&&((C=Object.create(C)).wrapped=!0),this.elementProperties.set(L,C),!C.noAccessor){let H=Symbol(),V=this.getPropertyDescriptor(L,H,C);V!==void 0&&h9(this.prototype,L,V)}}static getPropertyDescriptor(L,C,H){let{get:V,set:r}=f9(this.prototype,L)??{get(){return this[C]},set(M){this[C]=M}};return{get:V,set(M){let t=V?.call(this);r?.call(this,M),this.requestUpdate(L,t,H)},configurable:!0,enumerable:!0}}static getPropertyOptions(L){return this.elementProperties.get(L)??p7}static _$Ei(){if(this.hasOwnProperty(C5("elementProperties")))return;let L=y9(this);L.finalize(),L.l!==void 0&&(this.l=[...L.l]),this.elementProperties=new Map(L.elementProperties)}static finalize(){if(this.hasOwnProperty(C5("finalized")))return;if(this.finalized=!0,this._$Ei(),this.hasOwnProperty(C5("properties"))){let C=this.properties,H=[...g9(C),...O9(C)];for(let V of H)this.createProperty(V,C[V])}let L=this[Symbol.metadata];if(L!==null){let C=litPropertyMetadata.get(L);if(C!==void 0)for(let[H,V]of C)this.elementProperties.set(H,V)}this._$Eh=new Map;for(let[C,H]of this.elementProperties){let V=this._$Eu(C,H);V!==void 0&&this._$Eh.set(V,C)}this.elementStyles=this.finalizeStyles(this.styles)}static finalizeStyles(L){let C=[];if(Array.isArray(L)){let H=new Set(L.flat(1/0).reverse());for(let V of H)C.unshift(P3(V))}else L!==void 0&&C.push(P3(L));return C}static _$Eu(L,C){let H=C.attribute;return H===!1?void 0:typeof H=="string"?H:typeof L=="string"?L.toLowerCase():void 0}constructor(){super(),this._$Ep=void 0,this.isUpdatePending=!1,this.hasUpdated=!1,this._$Em=null,this._$Ev()}_$Ev(){this._$ES=new Promise(L=>this.enableUpdating=L),this._$AL=new Map,this._$E_(),this.requestUpdate(),this.constructor.l?.forEach(L=>L(this))}addController(L){(this._$EO??=new Set).add(L),this.renderRoot!==void 0&&this.isConnected&&L.hostConnected?.()}removeController(L){this._$EO?.delete(L)}_$E_(){let L=new Map,C=this.constructor.elementProperties;for(let H of C.keys())this.hasOwnProperty(H)&&(L.set(H,this[H]),delete this[H]);L.size>0&&(this._$Ep=L)}createRenderRoot(){let L=this.shadowRoot??this.attachShadow(this.constructor.shadowRootOptions);return n7(L,this.constructor.elementStyles),L}connectedCallback(){this.renderRoot??=this.createRenderRoot(),this.enableUpdating(!0),this._$EO?.forEach(L=>L.hostConnected?.())}enableUpdating(L){}disconnectedCallback(){this._$EO?.forEach(L=>L.hostDisconnected?.())}attributeChangedCallback(L,C,H){this._$AK(L,H)}_$ET(L,C){let H=this.constructor.elementProperties.get(L),V=this.constructor._$Eu(L,H);if(V!==void 0&&H.reflect===!0){let r=(H.converter?.toAttribute!==void 0?H.converter:H5).toAttribute(C,H.type);this._$Em=L,r==null?this.removeAttribute(V):this.setAttribute(V,r),this._$Em=null}}_$AK(L,C){let H=this.constructor,V=H._$Eh.get(L);if(V!==void 0&&this._$Em!==V){let r=H.getPropertyOptions(V),M=typeof r.converter=="function"?{fromAttribute:r.converter}:r.converter?.fromAttribute!==void 0?r.converter:H5;this._$Em=V;let t=M.fromAttribute(C,r.type);this[V]=t??this._$Ej?.get(V)??t,this._$Em=null}}requestUpdate(L,C,H,V=!1,r){if(L!==void 0){let M=this.constructor;if(V===!1&&(r=this[L]),H??=M.getPropertyOptions(L),!((H.hasChanged??$5)(r,C)||H.useDefault&&H.reflect&&r===this._$Ej?.get(L)&&!this.hasAttribute(M._$Eu(L,H))))return;this.C(L,C,H)}this.isUpdatePending===!1&&(this._$ES=this._$EP())}C(L,C,{useDefault:H,reflect:V,wrapped:r},M){H&&!(this._$Ej??=new Map).has(L)&&(this._$Ej.set(L,M??C??this[L]),r!==!0||M!==void 0)||(this._$AL.has(L)||(this.hasUpdated||H||(C=void 0),this._$AL.set(L,C)),V===!0&&this._$Em!==L&&(this._$Eq??=new Set).add(L))}async _$EP(){this.isUpdatePending=!0;try{await this._$ES}catch(C){Promise.reject(C)}let L=this.scheduleUpdate();return L!=null&&await L,!this.isUpdatePending}scheduleUpdate(){return this.performUpdate()}performUpdate(){if(!this.isUpdatePending)return;if(!this.hasUpdated){if(this.renderRoot??=this.createRenderRoot(),this._$Ep){for(let[V,r]of this._$Ep)this[V]=r;this._$Ep=void 0}let H=this.constructor.elementProperties;if(H.size>0)for(let[V,r]of H){let{wrapped:M}=r,t=this[V];M!==!0||this._$AL.has(V)||t===void 0||this.C(V,void 0,r,t)}}let L=!1,C=this._$AL;try{L=this.shouldUpdate(C),L?(this.willUpdate(C),this._$EO?.forEach(H=>H.hostUpdate?.()),this.update(C)):this._$EM()}catch(H){throw L=!1,this._$EM(),H}L&&this._$AE(C)}willUpdate(L){}_$AE(L){this._$EO?.forEach(C=>C.hostUpdated?.()),this.hasUpdated||(this.hasUpdated=!0,this.firstUpdated(L)),this.updated(L)}_$EM(){this._$AL=new Map,this.isUpdatePending=!1}get updateComplete(){return this.getUpdateComplete()}getUpdateComplete(){return this._$ES}shouldUpdate(L){return!0}update(L){this._$Eq&&=this._$Eq.forEach(C=>this._$ET(C,this[C])),this._$EM()}updated(L){}firstUpdated(L){}};f1.elementStyles=[],f1.shadowRootOptions={mode:"open"},f1[C5("elementProperties")]=new Map,f1[C5("finalized")]=new Map,k9?.({ReactiveElement:f1}),(R5.reactiveElementVersions??=[]).push("2.1.2")});function f7(e,L){if(!E3(e)||!e.hasOwnProperty("raw"))throw Error("invalid template strings array");return l7!==void 0?l7.createHTML(L):L}function i2(e,L,C=e,H){if(L===U)return L;let V=H!==void 0?C._$Co?.[H]:C._$Cl,r=r5(L)?void 0:L._$litDirective$;return V?.constructor!==r&&(V?._$AO?.(!1),r===void 0?V=void 0:(V=new r(e),V._$AT(e,C,H)),H!==void 0?(C._$Co??=[])[H]=V:C._$Cl=V),V!==void 0&&(L=i2(e,V._$AS(e,L.values),V,H)),L}var $3,m7,F5,l7,F3,g1,_3,w9,t2,e5,r5,E3,Z7,R3,L5,s7,v7,r2,x7,u7,S7,D3,o,h7,X6,U,n,c7,M2,g7,M5,_5,h2,o2,E5,D5,N5,W5,O7,T9,y7,l1=l(()=>{$3=globalThis,m7=e=>e,F5=$3.trustedTypes,l7=F5?F5.createPolicy("lit-html",{createHTML:e=>e}):void 0,F3="$lit$",g1=`lit$${Math.random().toFixed(9).slice(2)}$`,_3="?"+g1,w9=`<${_3}>`,t2=document,e5=()=>t2.createComment(""),r5=e=>e===null||typeof e!="object"&&typeof e!="function",E3=Array.isArray,Z7=e=>E3(e)||typeof e?.[Symbol.iterator]=="function",R3=`[ 	
\f\r]`,L5=/<(?:(!--|\/[^a-zA-Z])|(\/?[a-zA-Z][^>\s]*)|(\/?$))/g,s7=/-->/g,v7=/>/g,r2=RegExp(`>|${R3}(?:([^\\s"'>=/]+)(${R3}*=${R3}*(?:[^ 	
\f\r"'\`<>=]|("|')|))|$)`,"g"),x7=/'/g,u7=/"/g,S7=/^(?:script|style|textarea|title)$/i,D3=e=>(L,...C)=>({_$litType$:e,strings:L,values:C}),o=D3(1),h7=D3(2),X6=D3(3),U=Symbol.for("lit-noChange"),n=Symbol.for("lit-nothing"),c7=new WeakMap,M2=t2.createTreeWalker(t2,129);g7=(e,L)=>{let C=e.length-1,H=[],V,r=L===2?"<svg>":L===3?"<math>":"",M=L5;for(let t=0;t<C;t++){let i=e[t],A,a,d=-1,m=0;for(;m<i.length&&(M.lastIndex=m,a=M.exec(i),a!==null);)m=M.lastIndex,M===L5?a[1]==="!--"?M=s7:a[1]!==void 0?M=v7:a[2]!==void 0?(S7.test(a[2])&&(V=RegExp("</"+a[2],"g")),M=r2):a[3]!==void 0&&(M=r2):M===r2?a[0]===">"?(M=V??L5,d=-1):a[1]===void 0?d=-2:(d=M.lastIndex-a[2].length,A=a[1],M=a[3]===void 0?r2:a[3]==='"'?u7:x7):M===u7||M===x7?M=r2:M===s7||M===v7?M=L5:(M=r2,V=void 0);let x=M===r2&&e[t+1].startsWith("/>")?" ":"";r+=M===L5?i+w9:d>=0?(H.push(A),i.slice(0,d)+F3+i.slice(d)+g1+x):i+g1+(d===-2?t:x)}return[f7(e,r+(e[C]||"<?>")+(L===2?"</svg>":L===3?"</math>":"")),H]},M5=class e{constructor({strings:L,_$litType$:C},H){let V;this.parts=[];let r=0,M=0,t=L.length-1,i=this.parts,[A,a]=g7(L,C);if(this.el=e.createElement(A,H),M2.currentNode=this.el.content,C===2||C===3){let d=this.el.content.firstChild;d.replaceWith(...d.childNodes)}for(;(V=M2.nextNode())!==null&&i.length<t;){if(V.nodeType===1){if(V.hasAttributes())for(let d of V.getAttributeNames())if(d.endsWith(F3)){let m=a[M++],x=V.getAttribute(d).split(g1),S=/([.?@])?(.*)/.exec(m);i.push({type:1,index:r,name:S[2],strings:x,ctor:S[1]==="."?E5:S[1]==="?"?D5:S[1]==="@"?N5:o2}),V.removeAttribute(d)}else d.startsWith(g1)&&(i.push({type:6,index:r}),V.removeAttribute(d));if(S7.test(V.tagName)){let d=V.textContent.split(g1),m=d.length-1;if(m>0){V.textContent=F5?F5.emptyScript:"";for(let x=0;x<m;x++)V.append(d[x],e5()),M2.nextNode(),i.push({type:2,index:++r});V.append(d[m],e5())}}}else if(V.nodeType===8)if(V.data===_3)i.push({type:2,index:r});else{let d=-1;for(;(d=V.data.indexOf(g1,d+1))!==-1;)i.push({type:7,index:r}),d+=g1.length-1}r++}}static createElement(L,C){let H=t2.createElement("template");return H.innerHTML=L,H}};_5=class{constructor(L,C){this._$AV=[],this._$AN=void 0,this._$AD=L,this._$AM=C}get parentNode(){return this._$AM.parentNode}get _$AU(){return this._$AM._$AU}u(L){let{el:{content:C},parts:H}=this._$AD,V=(L?.creationScope??t2).importNode(C,!0);M2.currentNode=V;let r=M2.nextNode(),M=0,t=0,i=H[0];for(;i!==void 0;){if(M===i.index){let A;i.type===2?A=new h2(r,r.nextSibling,this,L):i.type===1?A=new i.ctor(r,i.name,i.strings,this,L):i.type===6&&(A=new W5(r,this,L)),this._$AV.push(A),i=H[++t]}M!==i?.index&&(r=M2.nextNode(),M++)}return M2.currentNode=t2,V}p(L){let C=0;for(let H of this._$AV)H!==void 0&&(H.strings!==void 0?(H._$AI(L,H,C),C+=H.strings.length-2):H._$AI(L[C])),C++}},h2=class e{get _$AU(){return this._$AM?._$AU??this._$Cv}constructor(L,C,H,V){this.type=2,this._$AH=n,this._$AN=void 0,this._$AA=L,this._$AB=C,this._$AM=H,this.options=V,this._$Cv=V?.isConnected??!0}get parentNode(){let L=this._$AA.parentNode,C=this._$AM;return C!==void 0&&L?.nodeType===11&&(L=C.parentNode),L}get startNode(){return this._$AA}get endNode(){return this._$AB}_$AI(L,C=this){L=i2(this,L,C),r5(L)?L===n||L==null||L===""?(this._$AH!==n&&this._$AR(),this._$AH=n):L!==this._$AH&&L!==U&&this._(L):L._$litType$!==void 0?this.$(L):L.nodeType!==void 0?this.T(L):Z7(L)?this.k(L):this._(L)}O(L){return this._$AA.parentNode.insertBefore(L,this._$AB)}T(L){this._$AH!==L&&(this._$AR(),this._$AH=this.O(L))}_(L){this._$AH!==n&&r5(this._$AH)?this._$AA.nextSibling.data=L:this.T(t2.createTextNode(L)),this._$AH=L}$(L){let{values:C,_$litType$:H}=L,V=typeof H=="number"?this._$AC(L):(H.el===void 0&&(H.el=M5.createElement(f7(H.h,H.h[0]),this.options)),H);if(this._$AH?._$AD===V)this._$AH.p(C);else{let r=new _5(V,this),M=r.u(this.options);r.p(C),this.T(M),this._$AH=r}}_$AC(L){let C=c7.get(L.strings);return C===void 0&&c7.set(L.strings,C=new M5(L)),C}k(L){E3(this._$AH)||(this._$AH=[],this._$AR());let C=this._$AH,H,V=0;for(let r of L)V===C.length?C.push(H=new e(this.O(e5()),this.O(e5()),this,this.options)):H=C[V],H._$AI(r),V++;V<C.length&&(this._$AR(H&&H._$AB.nextSibling,V),C.length=V)}_$AR(L=this._$AA.nextSibling,C){for(this._$AP?.(!1,!0,C);L!==this._$AB;){let H=m7(L).nextSibling;m7(L).remove(),L=H}}setConnected(L){this._$AM===void 0&&(this._$Cv=L,this._$AP?.(L))}},o2=class{get tagName(){return this.element.tagName}get _$AU(){return this._$AM._$AU}constructor(L,C,H,V,r){this.type=1,this._$AH=n,this._$AN=void 0,this.element=L,this.name=C,this._$AM=V,this.options=r,H.length>2||H[0]!==""||H[1]!==""?(this._$AH=Array(H.length-1).fill(new String),this.strings=H):this._$AH=n}_$AI(L,C=this,H,V){let r=this.strings,M=!1;if(r===void 0)L=i2(this,L,C,0),M=!r5(L)||L!==this._$AH&&L!==U,M&&(this._$AH=L);else{let t=L,i,A;for(L=r[0],i=0;i<r.length-1;i++)A=i2(this,t[H+i],C,i),A===U&&(A=this._$AH[i]),M||=!r5(A)||A!==this._$AH[i],A===n?L=n:L!==n&&(L+=(A??"")+r[i+1]),this._$AH[i]=A}M&&!V&&this.j(L)}j(L){L===n?this.element.removeAttribute(this.name):this.element.setAttribute(this.name,L??"")}},E5=class extends o2{constructor(){super(...arguments),this.type=3}j(L){this.element[this.name]=L===n?void 0:L}},D5=class extends o2{constructor(){super(...arguments),this.type=4}j(L){this.element.toggleAttribute(this.name,!!L&&L!==n)}},N5=class extends o2{constructor(L,C,H,V,r){super(L,C,H,V,r),this.type=5}_$AI(L,C=this){if((L=i2(this,L,C,0)??n)===U)return;let H=this._$AH,V=L===n&&H!==n||L.capture!==H.capture||L.once!==H.once||L.passive!==H.passive,r=L!==n&&(H===n||V);V&&this.element.removeEventListener(this.name,this,H),r&&this.element.addEventListener(this.name,this,L),this._$AH=L}handleEvent(L){typeof this._$AH=="function"?this._$AH.call(this.options?.host??this.element,L):this._$AH.handleEvent(L)}},W5=class{constructor(L,C,H){this.element=L,this.type=6,this._$AN=void 0,this._$AM=C,this.options=H}get _$AU(){return this._$AM._$AU}_$AI(L){i2(this,L)}},O7={M:F3,P:g1,A:_3,C:1,L:g7,R:_5,D:Z7,V:i2,I:h2,H:o2,N:D5,U:N5,B:E5,F:W5},T9=$3.litHtmlPolyfillSupport;T9?.(M5,h2),($3.litHtmlVersions??=[]).push("3.3.3");y7=(e,L,C)=>{let H=C?.renderBefore??L,V=H._$litPart$;if(V===void 0){let r=C?.renderBefore??null;H._$litPart$=V=new h2(L.insertBefore(e5(),r),r,void 0,C??{})}return V._$AI(e),V}});var N3,C1,P9,b7=l(()=>{V5();V5();l1();l1();N3=globalThis,C1=class extends f1{constructor(){super(...arguments),this.renderOptions={host:this},this._$Do=void 0}createRenderRoot(){let L=super.createRenderRoot();return this.renderOptions.renderBefore??=L.firstChild,L}update(L){let C=this.render();this.hasUpdated||(this.renderOptions.isConnected=this.isConnected),super.update(L),this._$Do=y7(C,this.renderRoot,this.renderOptions)}connectedCallback(){super.connectedCallback(),this._$Do?.setConnected(!0)}disconnectedCallback(){super.disconnectedCallback(),this._$Do?.setConnected(!1)}render(){return U}};C1._$litElement$=!0,C1.finalized=!0,N3.litElementHydrateSupport?.({LitElement:C1});P9=N3.litElementPolyfillSupport;P9?.({LitElement:C1});(N3.litElementVersions??=[]).push("4.2.2")});var k7=l(()=>{});var g=l(()=>{V5();l1();b7();k7()});var h,w7=l(()=>{h=e=>(L,C)=>{C!==void 0?C.addInitializer(()=>{customElements.define(e,L)}):customElements.define(e,L)}});function s(e){return(L,C)=>typeof C=="object"?R9(e,L,C):((H,V,r)=>{let M=V.hasOwnProperty(r);return V.constructor.createProperty(r,H),M?Object.getOwnPropertyDescriptor(V,r):void 0})(e,L,C)}var B9,R9,W3=l(()=>{V5();B9={attribute:!0,type:String,converter:H5,reflect:!1,hasChanged:$5},R9=(e=B9,L,C)=>{let{kind:H,metadata:V}=C,r=globalThis.litPropertyMetadata.get(V);if(r===void 0&&globalThis.litPropertyMetadata.set(V,r=new Map),H==="setter"&&((e=Object.create(e)).wrapped=!0),r.set(C.name,e),H==="accessor"){let{name:M}=C;return{set(t){let i=L.get.call(this);L.set.call(this,t),this.requestUpdate(M,i,e,!0,t)},init(t){return t!==void 0&&this.C(M,void 0,e,t),t}}}if(H==="setter"){let{name:M}=C;return function(t){let i=this[M];L.call(this,t),this.requestUpdate(M,i,e,!0,t)}}throw Error("Unsupported decorator location: "+H)}});function v(e){return s({...e,state:!0,attribute:!1})}var T7=l(()=>{W3();});var P7=l(()=>{});var f2=l(()=>{});var B7=l(()=>{f2();});var R7=l(()=>{f2();});var $7=l(()=>{f2();});var F7=l(()=>{f2();});var _7=l(()=>{f2();});var B=l(()=>{w7();W3();T7();P7();B7();R7();$7();F7();_7()});var d1,s1,M1,g2=l(()=>{d1={ATTRIBUTE:1,CHILD:2,PROPERTY:3,BOOLEAN_ATTRIBUTE:4,EVENT:5,ELEMENT:6},s1=e=>(...L)=>({_$litDirective$:e,values:L}),M1=class{constructor(L){}get _$AU(){return this._$AM._$AU}_$AT(L,C,H){this._$Ct=L,this._$AM=C,this._$Ci=H}_$AS(L,C){return this.update(L,C)}update(L,C){return this.render(...C)}}});var $9,E7,N7,D7,O2,G1,F9,y2,W7,U5,z5=l(()=>{l1();({I:$9}=O7),E7=e=>e,N7=e=>e.strings===void 0,D7=()=>document.createComment(""),O2=(e,L,C)=>{let H=e._$AA.parentNode,V=L===void 0?e._$AB:L._$AA;if(C===void 0){let r=H.insertBefore(D7(),V),M=H.insertBefore(D7(),V);C=new $9(r,M,e,e.options)}else{let r=C._$AB.nextSibling,M=C._$AM,t=M!==e;if(t){let i;C._$AQ?.(e),C._$AM=e,C._$AP!==void 0&&(i=e._$AU)!==M._$AU&&C._$AP(i)}if(r!==V||t){let i=C._$AA;for(;i!==r;){let A=E7(i).nextSibling;E7(H).insertBefore(i,V),i=A}}}return C},G1=(e,L,C=e)=>(e._$AI(L,C),e),F9={},y2=(e,L=F9)=>e._$AH=L,W7=e=>e._$AH,U5=e=>{e._$AR(),e._$AA.remove()}});var b2,I7=l(()=>{l1();g2();z5();b2=s1(class extends M1{constructor(){super(...arguments),this.key=n}render(e,L){return this.key=e,L}update(e,[L,C]){return L!==this.key&&(y2(e),this.key=L),C}})});var G5=l(()=>{I7()});var Q1,O1,y1,Q5,j5,k2,w2,b1=l(()=>{"use strict";Q1="nec-display-card",O1="nec-wall-card",y1="nec-site-card",Q5="nec-week-card",j5="nec-card-editor",k2="nec-display",w2=["area","model","serial","firmware","address","hours","temperature","health","last_backup"]});var j1,K5=l(()=>{"use strict";j1={display_card:"NEC display",display_card_description:"Power, source, volume, remote and all settings of one display.",wall_card:"NEC video wall",wall_card_description:"A wall's tiles as a heat map, with controls for all of them.",site_card:"NEC site",site_card_description:"A table of all displays, with backups and CSV export.",dashboard_card:"NEC displays",dashboard_card_description:"All your displays and video walls, kept up to date.",display:"Display",wall:"Video wall",show_remote:"Show the remote",show_settings:"Offer the settings",show_controls:"Show the controls",columns:"Columns",bad_option:"The option “{option}” has a value that this card cannot use.",choose_display:"Choose a display in this card's editor.",not_a_display:"{entity} is not a display of the NEC Display integration.",not_a_wall:"{entity} is not a video wall of the NEC Display integration.",no_displays:"No displays yet. Add one under Settings → Devices & services.",displays:"Displays",site:"Site",schedules:"Schedules",no_schedules:"A display that has schedules appears here a few minutes after it is first on.",edit_schedules:"Add or change an event",no_events:"Nothing is scheduled.",first_sensors:"Temperature at each display's first sensor",apply:"Apply",back:"Back",cancel:"Cancel",close:"Close",on:"On",off:"Off",reading:"Reading",waiting:"Waiting for the display",unauthorized:"Your user is not allowed to do this.",disconnected:"The connection to Home Assistant was lost before it answered.",starting:"Starting…",switching:"Switching…",kept:"Kept for the next start",kept_hint:"Your changes are kept for the next start.",signal:"Signal",no_problem:"No problem",exploring:"Being explored",exploring_hint:"Finding out what this display has. More controls and settings appear over the next minutes.",just_now:"just now",unknown:"Not known",device_page:"Device page",no_signal:"No signal",dead:"Not answering",turn_on:"Turn on",turn_off:"Turn off",source:"Source",volume:"Volume",mute:"Mute",backlight:"Backlight",remote:"Remote",key_menu:"Menu",key_exit:"Exit",key_up:"Up",key_down:"Down",key_left:"Left",key_right:"Right",key_ok:"OK",key_input:"Next input",key_info:"Info",settings:"Settings",search:"Search settings",looking:"Looking for more settings…",unasked:"Turn the display on to see what else it has.",empty_topic:"The display has none of these settings now.",no_matches:"No setting matches.",more_matches:"There may be more. Narrow the search.",code:"Code {number}",decrease:"Decrease {setting}",increase:"Increase {setting}",was:"{setting} was {value}.",undo:"Undo",read_again:"Read again",settings_while_off:"The display is off, so its settings cannot be read. Changes are kept for the next start.",no_settings_yet:"The settings appear once the display has been on for a moment.",guarded:"For administrators",confirm_setting:"Change {setting} to {value}?",guarded_warning:"This can lock people out of {name}, cut its link to Home Assistant, or cut the power of its slot computer.",change:"Change",topic_picture:"Picture",topic_color:"Color correction",topic_calibration:"Calibration",topic_geometry:"Size and position",topic_audio:"Audio",topic_inputs:"Inputs",topic_names:"Names",topic_signal:"Signal",topic_second_picture:"Second picture",topic_tile_matrix:"Tile matrix",topic_power:"Power",topic_hdmi:"HDMI",topic_slot_computer:"Slot computer",topic_cooling:"Cooling",topic_room:"Room",topic_screen_saver:"Screen saver",topic_usb:"USB and touch",topic_network:"Network and control",topic_protection:"Protection",topic_clock:"Clock",topic_menu:"Menu",no_wall:"There is no video wall yet.",new_wall:"Lay out a new wall",lay_out:"Change the layout",wall_created:"“{name}” is laid out.",not_laid_out:"In order of monitor ID",not_placed:"Not part of the picture",place:"Row {row}, column {column}",missing:"Missing",off_alone:"Off, unlike the others",on_alone:"On, unlike the others",tile_count:"{count} tiles",size:"Size",size_of:"{columns} wide, {rows} high",choose_size:"Choose the size, as columns × rows. The displays then show a sign, one after another.",tap_place:"Tap the place of the display that shows ID {id} or blinks: {name}.",no_sign_while_off:"{name} cannot show a sign until it is on.",all_placed:"Every place is filled. Tap a tile to move it.",show_again:"Show again",skip:"Not in this wall",fill:"Fill in order",compensation:"Allow for the bezels",left_out:"These then show a whole picture again: {names}",name_taken:"There is already a wall called “{name}”.",delete_dead_wall:"No tile answers. To remove this wall, delete it under Settings → Devices & services → NEC Display.",start_over:"Start over",put_back:"Put back",other_schedules:"Other schedules",mixed:"Tiles differ",other_tiles:"the others",no_such_backup:"This tile has no such backup.",match:"Match",match_hint:"Trim the tiles until they look alike, and save. The wall then keeps them in proportion when it is dimmed.",match_saved:"A match is saved. Dimming keeps the tiles in proportion.",match_unsaved:"Save again, or these trims are lost at the next dimming.",save_match:"Save match",clear_match:"Clear match",white_balance:"White balance",white_balance_hint:"Each tile keeps its white balance itself, so there is nothing to save.",gains_hint:"Red, green and blue can be trimmed only under the color preset “RGB gains”. Switching may change the colors of {names}.",use_gains:"Switch to RGB gains",pattern:"Flat color",pattern_off:"Picture",pattern_white:"White",pattern_grey:"Gray",take_apart:"Take apart",take_apart_warning:"Each display shows a whole picture again. A wall with a name of its own is removed, with its entities.",name:"Name",area:"Area",model:"Model",serial:"Serial number",firmware:"Firmware",address:"Address",hours:"Hours",temperature:"Highest temperature",health:"Health",last_known:"last known",hours_remark:"Remark on the hours",last_backup:"Last backup",display_count:"1 display|{count} displays",trouble_count:"1 needs attention|{count} need attention",tick_hint:"Tick some displays",ticked_count:"{count} ticked",tick:"Select {name}",tick_all:"Select all",export:"Export CSV",change_setting:"Change a setting",choose_setting:"Choose the setting|Choose one of {count} settings",none_has_it:"These displays do not have this setting now.",now_on:"Now on {name}: {value}",changed:"Changed",unchanged:"It had this value already.",read:"Read",overall:"All displays",queued:"Waiting",seconds_left:"about {count} s left",minutes_left:"about {count} min left",cancel_for:"Cancel for {name}",cancel_all:"Cancel all",cancelling:"Cancelling…",cancelled:"Cancelled",back_up:"Back up",back_up_hint:"Reads all settings and stores them in Home Assistant.",back_up_field:"Name",compare:"Compare",compare_hint:"Reads all settings and lists those that differ. Nothing is changed.",compare_field:"Compare with",restore:"Restore",restore_hint:"Saves the present settings, and then overwrites those that differ from the backup.",restore_field:"Backup",also_restore:"Also restore",also_restore_hint:"These can lock people out or cut the link. Place and calibration always return to the display that they came from.",own_backups:"Own backups",other_backups:"Other displays' backups",one_for_all:"One backup for all of them",copy_warning:"All ticked displays get the settings of this one backup.",no_backups:"There is no backup yet.",done_count:"{done} of {count} done",goes_on:"This goes on if you close the dialog.",saved:"Saved as “{name}”.",exists:"There is already a backup of this name. Replace it?",replace:"Replace",backups:"Backups",unpin:"Unpin",pin_named:"Pin {name}",unpin_named:"Unpin {name}",pinned_for:"Pinned for {names}",kind_automatic:"Automatic",kind_before_restore:"Undo copy",kind_imported:"Uploaded",download:"Download {name}",upload:"Upload",upload_hint:"To upload a backup, choose its display.",too_large:"This file is too large to be a backup.",delete:"Delete",delete_named:"Delete {name}",delete_warning:"Delete this backup for good?",restore_ticked:"Restore {count} ticked",include_warning:"Also restored: {kinds}. This can lock people out, cut the link or power, or overwrite what is set for this display alone.",undo_copy:"The earlier values are saved as “{name}”.",cut_short:"What was already written stays. To take it back, restore the undo copy.",no_differences:"No differences.",setting:"Setting",now:"Now",result:"Result",restored:"Restored",restored_count:"1 setting was restored.|{count} settings were restored.",failed_count:"{count} failed.",not_taken:"Failed: is {found}, not {wanted}",left_alone:"Left alone: {why}",needs:"it depends on {setting}",why_other_model:"from another model",why_other_display:"from another display",why_other_preset:"for another color preset",why_other_schedules:"the schedules do not all fit this display",why_not_in_backup:"the backup does not have it",why_not_spread:"it is set on each tile, not on the wall",why_unsupported:"the display does not have it now",why_passing:"only a passing state",why_read_only:"it can only be read",why_cuts_link:"it would cut the link to Home Assistant",why_standby:"the display is off",why_overruled:"a newer change came first",why_bad_value:"the display cannot take this value",schedule:"Schedule {number}",holiday:"Holiday {number}",input_name:"Name of {input}",history:"History",period:"Period",day:"24 hours",week:"7 days",month:"30 days",no_recorder:"There is no history, since Home Assistant runs without its Recorder and History integrations.",recorded_since:"The recorder has no states from before {time}.",nothing_recorded:"The recorder has no states for this period.",with_picture:"With a picture",still:"now",more_problems:"1 earlier problem|{count} earlier problems",download_log:"Download the proof-of-play log",read_log:"Reading the log",report:"Hours report",hours_on:"Hours on",hours_without_picture:"Hours without a picture",hours_recorded:"Hours recorded",from:"From",until:"Until"}});var _9,U7,z7=l(()=>{"use strict";K5();_9=["NEC-Display","Ein/Aus, Quelle, Lautstärke, Fernbedienung und alle Einstellungen eines Displays.","NEC-Videowand","Die Kacheln einer Videowand als Wärmebild, mit gemeinsamer Steuerung.","NEC-Standort","Eine Tabelle aller Displays, mit Sicherungen und CSV-Export.","NEC-Displays","Alle Displays und Videowände, immer aktuell.","Display","Videowand","Fernbedienung anzeigen","Einstellungen anbieten","Steuerung anzeigen","Spalten","Die Option „{option}“ hat einen Wert, den diese Karte nicht verwenden kann.","Wähle im Editor dieser Karte ein Display.","{entity} ist kein Display der Integration NEC Display.","{entity} ist keine Videowand der Integration NEC Display.","Noch keine Displays. Füge eines unter Einstellungen → Geräte & Dienste hinzu.","Displays","Standort","Zeitpläne","Ein Display mit Zeitplänen erscheint hier einige Minuten, nachdem es zum ersten Mal an ist.","Ereignis hinzufügen oder ändern","Nichts geplant.","Temperatur am ersten Sensor jedes Displays","Anwenden","Zurück","Abbrechen","Schließen","An","Aus","Wird gelesen","Warten auf das Display","Dafür fehlt dir die Berechtigung.","Die Verbindung zu Home Assistant brach vor der Antwort ab.","Startet …","Schaltet um …","Für den nächsten Start vorgemerkt","Deine Änderungen sind für den nächsten Start vorgemerkt.","Signal","Kein Problem","Wird erkundet","Es wird ermittelt, was dieses Display kann. In den nächsten Minuten erscheinen weitere Bedienelemente und Einstellungen.","gerade eben","Nicht bekannt","Geräteseite","Kein Signal","Antwortet nicht","Einschalten","Ausschalten","Quelle","Lautstärke","Stumm","Hintergrundbeleuchtung","Fernbedienung","Menü","Verlassen","Nach oben","Nach unten","Nach links","Nach rechts","OK","Nächster Eingang","Info","Einstellungen","Einstellungen suchen","Suche nach weiteren Einstellungen …","Schalte das Display ein, um zu sehen, was es noch bietet.","Das Display bietet gerade keine dieser Einstellungen.","Keine Einstellung passt.","Es kann weitere geben. Grenze die Suche ein.","Code {number}","{setting} verringern","{setting} erhöhen","{setting} war {value}.","Rückgängig","Neu lesen","Das Display ist aus, daher lassen sich seine Einstellungen nicht lesen. Änderungen werden für den nächsten Start vorgemerkt.","Die Einstellungen erscheinen, sobald das Display kurz eingeschaltet war.","Für Administratoren","{setting} auf {value} ändern?","Das kann die Bedienung von {name} sperren, die Verbindung zu Home Assistant trennen oder dem Slot-Computer den Strom nehmen.","Ändern","Bild","Farbkorrektur","Kalibrierung","Größe und Lage","Ton","Eingänge","Namen","Signal","Zweites Bild","Kachelmatrix","Energie","HDMI","Slot-Computer","Kühlung","Raum","Bildschirmschoner","USB und Touch","Netzwerk und Steuerung","Schutz","Uhr","Menü","Es gibt noch keine Videowand.","Neue Videowand anordnen","Anordnung ändern","„{name}“ ist angeordnet.","Nach Monitor-ID geordnet","Nicht Teil des Bildes","Zeile {row}, Spalte {column}","Fehlt","Aus, anders als die übrigen","An, anders als die übrigen","{count} Kacheln","Größe","{columns} breit, {rows} hoch","Wähle die Größe als Spalten × Zeilen. Danach geben die Displays nacheinander ein Zeichen.","Tippe auf den Platz des Displays, das ID {id} zeigt oder blinkt: {name}.","{name} kann erst ein Zeichen geben, wenn es an ist.","Alle Plätze sind belegt. Tippe auf eine Kachel, um sie zu versetzen.","Noch einmal zeigen","Nicht in dieser Wand","Der Reihe nach füllen","Rahmen ausgleichen","Diese zeigen danach wieder ein ganzes Bild: {names}","Es gibt schon eine Videowand namens „{name}“.","Keine Kachel antwortet. Lösche die Videowand unter Einstellungen → Geräte & Dienste → NEC Display, um sie zu entfernen.","Von vorn","An den Platz","Andere Zeitpläne","Uneinheitlich","die übrigen","Diese Kachel hat keine solche Sicherung.","Abgleich","Gleiche die Kacheln an, bis sie gleich aussehen, und speichere. Beim Dimmen bleibt ihr Verhältnis dann erhalten.","Ein Abgleich ist gespeichert. Beim Dimmen bleibt das Verhältnis erhalten.","Speichere erneut, sonst gehen diese Änderungen beim nächsten Dimmen verloren.","Abgleich speichern","Abgleich löschen","Weißabgleich","Jede Kachel behält ihren Weißabgleich selbst. Speichern ist nicht nötig.","Rot, Grün und Blau lassen sich nur mit der Farbvoreinstellung „RGB-Verstärkung“ angleichen. Das Umschalten kann die Farben ändern bei: {names}","Auf RGB-Verstärkung umschalten","Testfläche","Bild","Weiß","Grau","Auflösen","Jedes Display zeigt wieder ein ganzes Bild. Eine Videowand mit eigenem Namen wird samt ihren Entitäten entfernt.","Name","Bereich","Modell","Seriennummer","Firmware","Adresse","Stunden","Höchste Temperatur","Zustand","zuletzt bekannt","Hinweis zu den Stunden","Letzte Sicherung","1 Display|{count} Displays","1 auffällig|{count} auffällig","Displays auswählen","{count} ausgewählt","{name} auswählen","Alle auswählen","CSV exportieren","Einstellung ändern","Wähle die Einstellung|Wähle eine von {count} Einstellungen","Diese Displays bieten diese Einstellung gerade nicht.","Jetzt auf {name}: {value}","Geändert","Es hatte diesen Wert schon.","Lesen","Alle Displays","Wartet","noch etwa {count} s","noch etwa {count} min","Für {name} abbrechen","Alle abbrechen","Wird abgebrochen …","Abgebrochen","Sichern","Liest alle Einstellungen und speichert sie in Home Assistant.","Name","Vergleichen","Liest alle Einstellungen und listet die abweichenden auf. Nichts wird geändert.","Vergleichen mit","Wiederherstellen","Sichert die aktuellen Einstellungen und überschreibt dann die, die von der Sicherung abweichen.","Sicherung","Außerdem wiederherstellen","Diese können die Bedienung sperren oder die Verbindung trennen. Platz und Kalibrierung gehen immer an das Display zurück, von dem sie stammen.","Eigene Sicherungen","Sicherungen anderer Displays","Eine Sicherung für alle","Alle erhalten dieselben Einstellungen aus dieser einen Sicherung.","Es gibt noch keine Sicherung.","{done} von {count} fertig","Das läuft weiter, wenn du den Dialog schließt.","Als „{name}“ gespeichert.","Es gibt schon eine Sicherung mit diesem Namen. Ersetzen?","Ersetzen","Sicherungen","Nicht mehr anheften","{name} anheften","{name} nicht mehr anheften","Angeheftet für {names}","Automatisch","Kopie zum Rückgängigmachen","Hochgeladen","{name} herunterladen","Hochladen","Wähle zum Hochladen das Display der Sicherung.","Diese Datei ist zu groß für eine Sicherung.","Löschen","{name} löschen","Diese Sicherung endgültig löschen?","Auswahl ({count}) wiederherstellen","Auch wiederhergestellt: {kinds}. Das kann die Bedienung sperren, Verbindung oder Strom trennen oder überschreiben, was nur für dieses Display gilt.","Die bisherigen Werte sind als „{name}“ gespeichert.","Schon Geschriebenes bleibt. Die Kopie zum Rückgängigmachen nimmt es zurück.","Keine Unterschiede.","Einstellung","Jetzt","Ergebnis","Wiederhergestellt","1 Einstellung wurde wiederhergestellt.|{count} Einstellungen wurden wiederhergestellt.","{count} fehlgeschlagen.","Fehlgeschlagen: ist {found} statt {wanted}","Nicht geändert: {why}","hängt von {setting} ab","von einem anderen Modell","von einem anderen Display","für eine andere Farbvoreinstellung","nicht alle Zeitpläne passen zu diesem Display","nicht in der Sicherung enthalten","wird je Kachel eingestellt, nicht an der Wand","das Display bietet sie gerade nicht","nur ein vorübergehender Zustand","nur lesbar","würde die Verbindung zu Home Assistant trennen","das Display ist aus","eine neuere Änderung hatte Vorrang","das Display nimmt diesen Wert nicht an","Zeitplan {number}","Feiertag {number}","Name von {input}","Verlauf","Zeitraum","24 Stunden","7 Tage","30 Tage","Es gibt keinen Verlauf, da Home Assistant ohne die Integrationen Recorder und History läuft.","Die Aufzeichnung beginnt erst am {time}.","Der Recorder hat für diesen Zeitraum keine Zustände.","Mit Bild","jetzt","1 früheres Problem|{count} frühere Probleme","Proof-of-Play-Protokoll herunterladen","Protokoll wird gelesen","Stundenbericht","Stunden an","Stunden ohne Bild","Erfasste Stunden","Von","Bis"],U7=Object.fromEntries(Object.keys(j1).map((e,L)=>[e,_9[L]]))});var E9,G7,Q7=l(()=>{"use strict";K5();E9=["NEC ディスプレイ","1 台のディスプレイの電源、入力、音量、リモコンとすべての設定。","NEC ビデオウォール","ウォールの各タイルをヒートマップで表示し、まとめて操作します。","NEC サイト","全ディスプレイの一覧表。バックアップと CSV 出力ができます。","NEC ディスプレイ","すべてのディスプレイとビデオウォールを自動で並べます。","ディスプレイ","ビデオウォール","リモコンを表示","設定ボタンを表示","操作部を表示","列","オプション「{option}」の値はこのカードでは使えません。","カードのエディターでディスプレイを選んでください。","{entity} は NEC Display 統合のディスプレイではありません。","{entity} は NEC Display 統合のビデオウォールではありません。","ディスプレイがありません。設定 → デバイスとサービス から追加してください。","ディスプレイ","サイト","スケジュール","スケジュール機能のあるディスプレイは、初めて電源が入ってから数分後にここに表示されます。","予定の追加と変更","予定はありません。","各ディスプレイの第 1 センサーの温度","適用","戻る","キャンセル","閉じる","オン","オフ","読み取り中","ディスプレイの応答待ち","この操作を行う権限がありません。","応答の前に Home Assistant との接続が切れました。","起動中…","切り替え中…","次回の起動時に適用","変更は次回の起動時に適用されます。","信号あり","問題なし","機能を確認中","このディスプレイの機能を確認しています。数分のうちに操作項目と設定が増えます。","たった今","不明","デバイスのページ","信号なし","応答なし","電源オン","電源オフ","入力","音量","消音","バックライト","リモコン","メニュー","終了","上","下","左","右","OK","入力切替","情報","設定","設定を検索","ほかの設定を確認中…","電源を入れると、ほかに使える設定がわかります。","現在、この項目に使える設定はありません。","該当する設定はありません。","ほかにもある可能性があります。検索語を絞ってください。","コード {number}","{setting} を下げる","{setting} を上げる","変更前の {setting}: {value}","元に戻す","再読み取り","電源がオフのため設定を読み取れません。変更は次回の起動時に適用されます。","電源を入れてしばらくすると設定が表示されます。","管理者のみ","{setting} を {value} に変更しますか？","{name} が操作できなくなる、Home Assistant との接続が切れる、またはスロットコンピューターの電源が切れるおそれがあります。","変更","映像","色補正","キャリブレーション","サイズと位置","音声","入力","名前","信号","子画面","タイルマトリクス","電源","HDMI","スロットコンピューター","冷却","室内センサー","スクリーンセーバー","USB とタッチ","ネットワークと制御","保護","時計","メニュー","ビデオウォールはまだありません。","新しいウォールを配置","配置を変更","「{name}」を配置しました。","モニター ID 順","配置に含まれていないディスプレイ","{row} 行 {column} 列","見つかりません","ほかと異なりオフ","ほかと異なりオン","{count} 面","サイズ","横 {columns}、縦 {rows}","サイズ（列 × 行）を選んでください。その後、ディスプレイが 1 台ずつ合図を表示します。","ID {id} を表示または点滅しているディスプレイ（{name}）の位置をタップしてください。","{name} は電源を入れるまで合図を表示できません。","すべて配置しました。移動するにはタイルをタップしてください。","もう一度表示","このウォールにはない","順番に埋める","ベゼル補正","次のディスプレイは全体の映像表示に戻ります: {names}","「{name}」という名前のウォールはすでにあります。","応答するタイルがありません。このウォールは、設定 → デバイスとサービス → NEC Display で削除できます。","やり直す","元の位置に戻す","スケジュールが異なります","タイルごとに異なる","その他","このタイルには該当するバックアップがありません。","色・明るさ合わせ","タイルが同じに見えるまで調整して保存してください。ウォールの明るさを変えても比率が保たれます。","明るさ合わせは保存済みです。明るさを変えても比率が保たれます。","もう一度保存しないと、次に明るさを変えたときにこの調整は失われます。","保存","消去","ホワイトバランス","ホワイトバランスは各タイルが保持するため、保存は不要です。","赤・緑・青はカラープリセットが「RGBゲイン」のときだけ調整できます。切り替えると次のタイルの色が変わることがあります: {names}","RGBゲインに切り替える","テストパターン","映像","白","グレー","解除","各ディスプレイは全体の映像表示に戻ります。名前付きのウォールはエンティティとともに削除されます。","名前","エリア","モデル","シリアル番号","ファームウェア","アドレス","稼働時間","最高温度","状態","最後に確認した値","稼働時間の備考","最終バックアップ","{count} 台","要確認 {count} 台","ディスプレイを選択","{count} 台を選択中","{name} を選択","すべて選択","CSV を出力","設定を変更","{count} 件の設定から選択","これらのディスプレイでは現在この設定を使えません。","{name} の現在値: {value}","変更しました","すでにこの値でした。","読み取り","すべてのディスプレイ","待機中","残り約 {count} 秒","残り約 {count} 分","{name} の処理をキャンセル","すべてキャンセル","キャンセル中…","キャンセルしました","バックアップ","すべての設定を読み取り、Home Assistant に保存します。","名前","比較","すべての設定を読み取り、異なるものを一覧にします。設定は変更されません。","比較対象","復元","現在の設定を保存してから、バックアップと異なる設定を上書きします。","バックアップ","追加で復元する項目","操作不能や接続断の原因になることがあります。配置とキャリブレーションは、元のディスプレイには常に復元されます。","ディスプレイ自身のバックアップ","ほかのディスプレイのバックアップ","すべてに同じバックアップ","選択したすべてのディスプレイに、このバックアップの同じ設定を書き込みます。","バックアップはまだありません。","{count} 台中 {done} 台完了","ダイアログを閉じても処理は続きます。","「{name}」として保存しました。","同じ名前のバックアップがあります。置き換えますか？","置き換える","バックアップ一覧","固定を解除","{name}を固定","{name}の固定を解除","{names}の基準として固定","自動","復元前のコピー","アップロード済み","{name} をダウンロード","アップロード","アップロードするにはディスプレイを選んでください。","このファイルはバックアップとしては大きすぎます。","削除","{name} を削除","このバックアップを完全に削除しますか？","選択した {count} 件を復元","次も復元されます: {kinds}。操作不能、接続や電源の切断、このディスプレイ固有の値の上書きのおそれがあります。","以前の値は「{name}」として保存されています。","書き込み済みの値は残ります。戻すには復元前のコピーを復元してください。","違いはありません。","設定","現在","結果","復元済み","{count} 件の設定を復元しました。","{count} 件は失敗しました。","失敗: {wanted} ではなく {found} です","変更なし: {why}","{setting} に依存します","別のモデルの値","別のディスプレイの値","別のカラープリセット用","このディスプレイに合わないスケジュールがあります","バックアップに含まれていません","ウォールではなくタイルごとに設定します","現在は利用できません","一時的な状態です","読み取り専用です","Home Assistant との接続が切れるため","電源がオフです","新しい変更が優先されました","この値は設定できません","スケジュール {number}","休日 {number}","{input} の名前","履歴","期間","24時間","7日間","30日間","Home AssistantのRecorderとHistoryの統合が動作していないため、履歴はありません。","{time}より前の状態はレコーダーにありません。","この期間の状態はレコーダーにありません。","映像あり","現在","以前の問題が{count}件あります","プルーフ・オブ・プレイのログをダウンロード","ログを読み取り中","稼働時間レポート","オンの時間","映像なしの時間","記録のある時間","開始","終了"],G7=Object.fromEntries(Object.keys(j1).map((e,L)=>[e,E9[L]]))});function j7(e){return e in j1}function u(e,L,C={}){let[H="",V=H]=(D9[e.slice(0,2)]??j1)[L].split("|");return(C.count===1?H:V).replace(/\{(\w+)\}/g,(M,t)=>String(C[t]??""))}var D9,z=l(()=>{"use strict";z7();K5();Q7();D9={en:j1,de:U7,ja:G7}});async function R(e,L,C,{responds:H=!1}={}){let[V,r]=L.split(".");return(await e.callWS({type:"call_service",domain:V,service:r,service_data:C,return_response:H})).response}function T(e,L,C={}){e.dispatchEvent(new CustomEvent(L,{detail:C,bubbles:!0,composed:!0}))}function q5(e,{stays:L=!1}={}){let C=document.querySelector("home-assistant");C&&T(C,"hass-notification",{message:e,dismissable:!0,duration:L?-1:6e3})}function T2(e,L){return e.length===L.length&&e.every((C,H)=>C===L[H])}var O,P=l(()=>{"use strict";O="nec_display"});function q7({entities:e}){let L=K7.get(e);if(!L){K7.set(e,L={byDevice:new Map,players:[]});let{byDevice:C,players:H}=L;for(let V of Object.values(e))V.platform===O&&(C.set(V.device_id,[...C.get(V.device_id)??[],V]),V.entity_id.startsWith("media_player.")&&H.push(V.entity_id))}return L}function I3(e,L){return q7(e).byDevice.get(e.entities[L]?.device_id)??[]}function U3(e){return q7(e).players}function z3({entities:e,devices:L,areas:C},H){let{area_id:V,device_id:r=""}=e[H]??{};return C[V??L[r]?.area_id??""]?.name}function a2(e,L){return I3(e,L).map(C=>e.states[C.entity_id])}function t5(e,L){return e.entities[L]?.platform!==O||!L.startsWith("media_player.")?void 0:e.states[L]?.attributes.group_entities??I3(e,L).some(H=>H.translation_key==="wall_problem")?"wall":"display"}function k1(e,L){return U3(e).filter(C=>t5(e,C)===L)}function G(e,L){let[C,H]=[e.states[L],e.entities[L]];if(!C||H?.platform!==O)return;let V=(r,M)=>I3(e,L).filter(t=>t.translation_key===M).filter(t=>t.entity_id.startsWith(`${r}.`)).flatMap(t=>e.states[t.entity_id]??[]);return{id:L,name:C.attributes.friendly_name??L,area:z3(e,L),device:e.devices[H.device_id??""],player:C,backlight:V("number","backlight")[0],remote:V("remote","remote")[0],signal:V("binary_sensor","signal")[0],problems:V("sensor","problems")[0],tileProblem:V("binary_sensor","wall_problem")[0],hours:V("sensor","power_on_time")[0],calendar:V("calendar","schedule")[0],layout:V("select","layout")[0],temperatures:V("sensor","temperature")}}function W(e){return e.player.state==="on"}function Y(e){return e.player.state!=="unavailable"}function P2(e){let L=Number.parseFloat(e?.state??"");return Number.isFinite(L)?L:void 0}function w(e,L){return G(e,L)?.name??L}function v1(e,{player:L}){let{activity:C}=L.attributes;return C?u(e.language,C):e.formatEntityState(L)}var K7,E=l(()=>{"use strict";z();P();K7=new WeakMap});function J5(e,L){let[C,H]=J7[L]??[0,1];return e*H+C}function G3(e,L=""){let[C,H]=J7[L]??[0,1];return(e-C)/H}function A2(e){return e.temperatures.flatMap(C=>{let[H,V]=[P2(C),C.attributes.unit_of_measurement];return H===void 0?[]:{state:C,value:H,celsius:G3(H,V)}}).sort((C,H)=>H.celsius-C.celsius)[0]}var J7,B2=l(()=>{"use strict";E();J7={"°F":[32,1.8],K:[273.15,1]}});function w1(e){return K1.indexOf(e)<=K1.indexOf("too_hot")?"bad":"differs"}function i5({kind:e,code:L=""}){return e==="hardware_fault"?e+L:e}var K1,n2=l(()=>{"use strict";K1=["not_answering","missing_tile","hardware_fault","too_hot","no_signal","out_of_place","other_input","changed_settings","wrong_clock","log_filling"]});function Y5(e,{command:L,...C},H,V){let r=0,M,t,i=()=>{let A=++r,a=0;M=void 0,clearTimeout(t),e.subscribeMessage(d=>{A===r&&H(d,!a++)},{type:L.includes("/")?L:`${O}/${L}`,...C},{resubscribe:!1}).then(async d=>{A===r?M=d:await d()}).catch(d=>{A===r&&(d.code==="unauthorized"?V?.(d):t=setTimeout(i,N9))})};return e.addEventListener("ready",i),i(),()=>{r++,clearTimeout(t),e.removeEventListener("ready",i),M?.().catch(()=>{})}}function W9(e,L,C){let H=JSON.stringify(L),V=Q3.get(H)??{receivers:new Set,stop:Y5(e,L,(r,M)=>{V.whole=M?r:{...V.whole,...r};for(let t of V.receivers)t(V.whole,!0)})};return Q3.set(H,V),V.receivers.add(C),V.whole&&C(V.whole,!0),()=>{V.receivers.delete(C),!V.receivers.size&&(V.stop(),Q3.delete(H))}}var N9,Q3,t1,R2=l(()=>{"use strict";P();N9=2e3;Q3=new Map;t1=class{constructor(L,C,H={}){this.host=L;this.request=C;this.options=H;this.isRefused=!1;this.isStale=!0;L.addController(this)}hostConnected(){this.host.requestUpdate()}hostUpdate(){let{hass:L,isConnected:C}=this.host,H=L&&C?this.request(L):void 0;JSON.stringify(H)!==this.wanted&&(this.renew(),this.wanted=JSON.stringify(H),!(!L||!H)&&(this.stop=(this.options.isShared?W9:Y5)(L.connection,H,(V,r)=>this.take(r?V:{...this.value,...V}),()=>{this.isRefused=!0,this.host.requestUpdate()})))}take(L){let{shown:C}=this.options,H=C&&this.value&&JSON.stringify(C(this.value))===JSON.stringify(C(L));this.value=L,this.isStale=!1,H||this.host.requestUpdate()}hostDisconnected(){this.renew()}renew(){this.stop?.(),this.stop=this.wanted=void 0,this.isStale=!0}}});function V1(e){return[...e.tiles.flatMap(L=>L??[]),...e.others]}function d2(e,L){let C=Object.values(e.walls).filter(A=>A!==L&&A.name!==null),H=new Set(C.flatMap(V1)),V=L?V1(L):[],r=Object.entries(e.displays),M=({address:A})=>r.filter(([,a])=>a.address===A).length,t=[...r].sort(([,A],[,a])=>M(a)-M(A)),i=L?.name===null?[]:t.map(([A])=>A);return[...new Set([...V,...i])].filter(A=>e.displays[A]?.can_be_tile&&!H.has(A))}function Y7(e,L){return Object.values(e.walls).map(H=>H.name?.toUpperCase()).includes(L.toUpperCase())}function $2(e,L,C){return e.callWS({type:`${O}/cancel_job`,entity_id:L,job:C.id})}function F2(e,L){return new t1(e,({language:C})=>({command:"subscribe_site",language:C}),{isShared:!0,shown:L})}function X7(e){return new Promise(L=>{let C=Y5(e.connection,{command:"subscribe_site"},H=>{C(),L(H)})})}var i1=l(()=>{"use strict";P();R2()});function j3(e,L){return L==="system"?void 0:I9[L]??e.locale.language}function q1(e,L){let C=e.locale.number_format;return L.toLocaleString(j3(e,C),{useGrouping:C!=="none"})}function x1(e,L,C){let H=!C||C==="%"&&e.language!=="de";return`${q1(e,L)}${H?"":" "}${C??""}`}function X5(e,L,C,H){let V=L<0?" … ":"–";return q1(e,L)+V+x1(e,C,H)}function K3(e){return e.locale.time_zone==="server"?e.config.time_zone:void 0}function o5(e,L){let C=e.locale.time_format;return new Date(L).toLocaleTimeString(j3(e,C),{timeZone:K3(e),timeStyle:"short",hourCycle:U9[C]})}function C4(e,L,C={}){let H=j3(e,e.locale.date_format);return new Date(L).toLocaleDateString(H,{timeZone:K3(e),...C})}function L1(e,L){return`${C4(e,L)} ${o5(e,L)}`}function H4(e,L,C){return C?C4(e,L,{day:"numeric",month:"numeric"}):o5(e,L)}function V4(e,L){let C=L/6e4,[H,V]=C<90?[Math.ceil(C),"minute"]:[C/60,"hour"];return H.toLocaleString(e.locale.language,{style:"unit",unit:V,maximumFractionDigits:1})}function L4(e,L){let C=(Date.now()-Date.parse(L))/6e4;if(C<1)return u(e.language,"just_now");let[H,V]=z9.find(([M])=>C>=2*M)??[1,"minute"];return new Intl.RelativeTimeFormat(e.locale.language,{style:"short"}).format(-Math.floor(C/H),V)}function a5(e,L){let C=e.config.unit_system.temperature;return x1(e,Math.round(J5(L,C)),C)}function T1(e,L){return L.toLocaleString("sv",{timeZone:K3(e)}).slice(0,16)}function P1(e,L=new Date){return T1(e,L).slice(0,10)}function _2(e){return e?.translation_key}async function C3(e,L){let C=L??{},{code:H,message:V,translation_domain:r,translation_key:M}=C;if(H==="unauthorized"||V==="Unauthorized")return u(e.language,"unauthorized");if(!V)return u(e.language,"disconnected");if(!r||!M)return V;let t=await e.loadBackendTranslation("exceptions",r),i=`component.${r}.exceptions.${M}.message`;return t(i,C.translation_placeholders)||V}function J(e,L,C){return e.localize(`component.${O}.${L}`,C)}var I9,U9,z9,D=l(()=>{"use strict";z();P();B2();I9={comma_decimal:"en-US",decimal_comma:"de",space_comma:"fr",quote_decimal:"de-CH",none:"en-US",DMY:"en-GB",MDY:"en-US",YMD:"sv"},U9={12:"h12",24:"h23"},z9=[[1440,"day"],[60,"hour"]]});function Z(e,L){return o`<svg
class="icon"
viewBox="0 0 24 24"
role=${L?"img":"presentation"}
aria-label=${L??n}
>
<path d=${e}></path>
</svg>`}function Q(e,L,C){return o`<button class="round" title=${L} aria-label=${L} @click=${C}>
${Z(e)}
</button>`}function $(e,L,C,H){return o`<div class="notice ${e}">
${Z(L)}<span>${C}</span>${H}
</div>`}function N(e,L,C=""){return o`<button type="button" class="pill ${C}" @click=${L}>
${e}
</button>`}function f(e){return o`<span
class="spinner"
role=${e?"img":"presentation"}
aria-label=${e??n}
></span>`}function A5(e){return o`<span class="kept" title=${e}>${Z(f5,e)}</span>`}var u1,_=l(()=>{"use strict";F();g();u1={not_answering:k3,missing_tile:k3,hardware_fault:m1,too_hot:z0,no_signal:t7,out_of_place:V7,other_input:J0,changed_settings:z1,wrong_clock:E0,log_filling:U0}});function p2(e){return o`<div class="segments" role="group" aria-label=${e.label}>
${e.options.map(([L,C])=>o`<button
class="pill"
aria-pressed=${L===e.value?"true":"false"}
?disabled=${e.disabled}
@click=${()=>e.choose(L)}
>
${C}
</button>`)}
</div>`}var J1,E2=l(()=>{"use strict";g();J1=c`.segments{display:flex;flex:1 1 auto;border-radius:12px;background:var(--well)}.segments .pill{flex:1 1 auto;padding:0 9px;border:1px solid transparent;border-radius:12px}.segments [aria-pressed=true]{border-color:currentColor}.segments [aria-pressed=false]{background:none;color:inherit}`});var y,Y1,j=l(()=>{"use strict";g();y=c`:host{display:block;--accent: var(--primary-color, #009ac7);--text: var(--primary-text-color, #212121);--faint: var(--secondary-text-color, #5e5e5e);--paper: var(--card-background-color, #fff);--line: var(--divider-color, #0002);--well: color-mix(in srgb, var(--text) 6%, transparent);--tint: color-mix(in srgb, var(--accent) 16%, transparent);--link: color-mix(in srgb, var(--accent) 65%, var(--text));--bad: color-mix(in srgb, var(--error-color, #db4437) 75%, var(--text));--warn: color-mix(in srgb, var(--warning-color, #ffa600) 55%, var(--text));--good: color-mix(in srgb, var(--success-color, #43a047) 70%, var(--text))}*{box-sizing:border-box}[hidden]{display:none!important}:focus-visible{outline:2px solid var(--link);outline-offset:2px}ha-card,.stack{display:flex;flex-direction:column;gap:12px}ha-card{height:100%;padding:12px 16px 16px;container-type:inline-size}h2,p{margin:0;overflow-wrap:anywhere}h2{font-size:16px;font-weight:500;line-height:22px}header,.row{display:flex;align-items:center;gap:8px}.wrap{flex-wrap:wrap}.grow{flex:1;min-width:0}.end{justify-content:flex-end}b{font-weight:500}a{color:inherit}nec-age{white-space:nowrap}.faint{color:var(--faint);font-size:13px}.clip{overflow:hidden;text-overflow:ellipsis;white-space:nowrap}.unseen{position:absolute;width:1px;height:1px;overflow:hidden;clip-path:inset(50%)}.icon{flex:none;width:var(--icon, 20px);height:var(--icon, 20px);fill:currentColor;vertical-align:middle}button,input,select{color:inherit;font:inherit}button{padding:0;border:0;background:none;cursor:pointer;touch-action:manipulation}:disabled{opacity:.45;cursor:default}.round,.pill{display:inline-flex;flex:none;align-items:center;justify-content:center;gap:6px;min-width:40px;min-height:40px;border-radius:20px;transition:background-color .15s}.pill{max-width:100%;padding:0 14px;background:var(--tint);color:var(--link);font-weight:500}.pill.quiet{background:none}.pill.main{background:var(--link);color:var(--paper)}.round[aria-pressed=true]{background:var(--tint);color:var(--link)}@media(hover:hover){:is(.round,.pill):enabled:hover{box-shadow:inset 0 0 0 40px var(--well)}}select,input[type=text],.search input{min-width:0;height:40px;padding:0 10px;border:0;border-radius:12px;background:var(--well);text-overflow:ellipsis}select{padding-right:32px;background:linear-gradient(45deg,transparent 50%,var(--faint) 0) right 19px center / 5px 5px no-repeat,linear-gradient(-45deg,transparent 50%,var(--faint) 0) right 14px center / 5px 5px no-repeat,var(--well);-webkit-appearance:none;appearance:none;cursor:pointer}.search{position:relative}.search input{width:100%;padding-inline-start:38px}.search .icon{position:absolute;inset-inline-start:12px;top:10px;color:var(--faint)}::placeholder{color:var(--faint)}option,optgroup{background:var(--paper)}input[type=checkbox]{flex:none;width:18px;height:18px;margin:3px;accent-color:var(--link)}label.field{display:grid;gap:4px}.notice{display:flex;align-items:center;gap:8px;min-height:40px;padding:0 0 0 12px;border-radius:12px;background:color-mix(in srgb,currentColor 10%,transparent);color:var(--link)}.notice>span{flex:1;padding:8px 12px 8px 0;color:var(--text);overflow-wrap:anywhere}.bad{color:var(--bad)}.kept,.differs{color:var(--warn)}.good{color:var(--good)}.empty{display:grid;justify-items:center;gap:12px;padding:20px 0 12px;color:var(--faint);text-align:center}.empty>.icon{--icon: 56px;color:var(--accent)}.spinner{display:inline-block;flex:none;width:16px;height:16px;border:2px solid;border-right-color:transparent;border-radius:50%;animation:spin .9s linear infinite}@keyframes spin{to{rotate:1turn}}@media(prefers-reduced-motion){.spinner{animation-duration:4s}}`,Y1=c`table{width:100%;border-spacing:0}th,td{padding:8px;border-bottom:1px solid var(--line);font-weight:inherit;text-align:start}thead th{color:var(--faint);font-size:13px;font-weight:500}tbody tr:last-child>*{border-bottom:0}progress{width:100%;height:6px;overflow:hidden;border:0;border-radius:3px;background:var(--tint);-webkit-appearance:none;appearance:none}::-webkit-progress-bar{background:none}::-webkit-progress-value{background:var(--accent);transition:width .3s}::-moz-progress-bar{background:var(--accent)}`});function q3(e,{percent:L}){return o`<progress
max="100"
value=${L??0}
aria-label=${e}
></progress>`}function J3(e,{percent:L,seconds:C}){let H=u.bind(null,e.language);if(L===null)return H("queued");let V=x1(e,Math.floor(L),"%");if(C===null)return V;let r=C>90?H("minutes_left",{count:Math.ceil(C/60)}):H("seconds_left",{count:5*Math.max(1,Math.ceil(C/5))});return`${V} · ${r}`}function H3(e,L,C,H){let V=u(e.language,L.kind),r={percent:L.percent,seconds:L.seconds_left},M=e.user?.is_admin===!0||L.user_id===e.user?.id;return o`<div class="row job">
<div class="grow faint">
${V} · ${J3(e,r)}
${q3(H?`${V} · ${H}`:V,r)}
</div>
${M?C:n}
</div>`}var V3=l(()=>{"use strict";g();D();z()});function Y3(e){return e.config.components.includes("history")}function r4(e){let L=Date.now();return[L-D2[e],L]}function e3(e){return e.reduce((L,[C,H])=>L+H-C,0)/X1}function M4(e){return new Date(e).toISOString()}async function X3(e,L,C,{withAttributes:H=!1}={}){let V=L.flatMap(M=>M?.entity_id??[]),r=V.length?await e.callWS({type:"history/history_during_period",entity_ids:V,start_time:M4(C),significant_changes_only:!H,minimal_response:!H,no_attributes:!H}):{};return M=>{if(!M)return[];let t=r[M.entity_id]??[],i=H?M.last_updated:M.last_changed,A={s:M.state,a:M.attributes,lu:Date.parse(i)/1e3};return A.lu>(t.at(-1)?.lu??0)?[...t,A]:t}}function L3(e,[L,C],...H){let V=[];return e.forEach(({s:r,lu:M},t)=>{let i=Math.max(L,1e3*M),A=Math.min(C,1e3*(e[t+1]?.lu??1/0));if(!H.includes(r)||A<=i)return;let a=V.at(-1);a?.[1]===i?a[1]=A:V.push([i,A])}),V}function e4(e,L){let C=[],[H,V]=[0,0];for(let r=e[0],M=L[0];r&&M;r=e[H],M=L[V]){let[t,i]=[Math.max(r[0],M[0]),Math.min(r[1],M[1])];t<i&&C.push([t,i]),r[1]<M[1]?H++:V++}return C}async function r3(e,L,C){let H=L.flatMap(({player:r,signal:M})=>[r,M]),V=await X3(e,H,C[0]);return L.map(({player:r,signal:M})=>{let[t,i]=[V(r),V(M)],A=L3(t,C,"on");return{recorded:L3(t,C,"on","off"),on:A,withPicture:e4(A,L3(i,C,"on")),withoutPicture:e4(A,L3(i,C,"off"))}})}async function t4(e,{problems:L},[C]){let H=await X3(e,[L],C,{withAttributes:!0}),V=new Map;for(let{a:r,lu:M}of H(L))if(r?.problems){for(let t of V.values())t.until??=1e3*M;for(let t of r.problems)V.set(i5(t)+t.since,{...t})}return[...V.values()].sort((r,M)=>Date.parse(M.since)-Date.parse(r.since))}async function G9(e,L,C){return e.callWS({type:"recorder/statistics_during_period",statistic_ids:L.map(H=>H.entity_id),start_time:M4(C),period:"hour",types:["max"],units:{temperature:"°C"}})}async function i4(e,{temperatures:L},[C,H]){let V=Math.max(C,H-D2.day),[r,M]=await Promise.all([X3(e,L,V,{withAttributes:!0}),L.length&&V>C?G9(e,L,C):void 0]),t=L.flatMap((a,d)=>[...(M?.[a.entity_id]??[]).filter(m=>m.start<V).flatMap(m=>[[m.start,m.max??NaN],[Math.min(m.end,V),NaN]]),...r(a).map(({s:m,a:x,lu:S})=>[Math.max(V,1e3*S),G3(Number.parseFloat(m),x?.unit_of_measurement)])].map(([m,x])=>({time:m,celsius:x,index:d})));t.sort((a,d)=>a.time-d.time);let[i,A]=[[],[]];return t.forEach(({time:a,celsius:d,index:m},x)=>{A[m]=d;let S=t[x+1]?.time??H,k=A.filter(Number.isFinite);S<=a||!k.length||(i.at(-1)?.at(-1)?.[0]!==a&&i.push([]),i.at(-1)?.push([a,Math.max(...k)],[S,Math.max(...k)]))}),i}var X1,D2,n5=l(()=>{"use strict";B2();n2();X1=36e5,D2={day:24*X1,week:168*X1,month:720*X1}});function C0(e,[L,C]){return M3*(Math.max(e,L)-L)/(C-L)}function a4(e,L){return o`<div class="row"><span class="grow">${e}</span><b>${L}</b></div>`}function t3(e,L,C,H){let V=H.map(([r,M])=>{let t=M.map(([i,A])=>{let a=Math.min(C0(i,C),M3-o4);return`M${a} 0h${Math.max(o4,C0(A,C)-a)}v1H${a}`});return h7`<path class=${r} d=${t.join("")}></path>`});return o`<div class="track">
${a4(e,L)}
<svg viewBox="0 0 ${M3} 1" preserveAspectRatio="none" aria-hidden="true">
${V}
</svg>
</div>`}function A4(e,L,C){let H=[...new Set(L.flat().map(([,a])=>a))];if(!H.length)return n;let[V,r]=[Math.min(...H),Math.max(...H)],M=1.2*Math.max(Q9,r-V),t=(V+r+M)/2,i=L.map(a=>`M${a.map(([d,m])=>`${C0(d,C)} ${t-m}`).join(" ")}`),A=[...new Set([V,r].map(a=>a5(e,a)))];return o`<div class="track">
${a4(u(e.language,"temperature"),A.join(" – "))}
<svg
class="line"
viewBox="0 0 ${M3} ${M}"
preserveAspectRatio="none"
aria-hidden="true"
>
<path d=${i.join("")}></path>
</svg>
</div>`}function n4(e,[L,C]){let H=[0,1,2,3].map(V=>L+V*(C-L)/3);return o`<div class="row axis faint" aria-hidden="true">
${H.map(V=>o`<span>${H4(e,V,C-L>D2.day)}</span>`)}
</div>`}var M3,o4,Q9,d4,p4=l(()=>{"use strict";g();D();z();n5();M3=1e3,o4=4,Q9=10;d4=c`.track svg{display:block;width:100%;height:14px;margin-top:2px;border-radius:4px;background:var(--well);color:var(--accent)}.track path{fill:currentColor}.track .recorded{color:var(--line)}.track .line{height:64px}.track .line path{fill:none;stroke:currentColor;stroke-linecap:round;stroke-width:2;vector-effect:non-scaling-stroke}.axis{justify-content:space-between;margin-top:-8px}`});var b,X=l(()=>{"use strict";F();g();B();D();z();_();b=class extends C1{constructor(){super(...arguments);this.asked=new Map}shouldUpdate(C){return C.has("hass")||this.hasUpdated}t(C,H){return u(this.hass.language,C,H)}get isAdmin(){return this.hass.user?.is_admin??!1}isWaiting(C){return this.asked.has(C)}shown(C,H){return this.isWaiting(C)?this.asked.get(C)?.value:H}fail(C,H){[this.error,this.failed]=[H,C]}async ask(C,H,V){let r={value:H};this.asked.set(C,r),this.error=void 0,this.requestUpdate();try{await V(),this.failed===C&&(this.error=void 0)}catch(M){if(_2(M)==="cancelled")return;this.fail(C,await C3(this.hass,M))}finally{this.asked.get(C)===r&&this.asked.delete(C),this.requestUpdate()}}renderError(C){return this.error?o`<div class="notice bad" role="alert">
${Z(c5)}<span
>${C?`${C}: `:""}${this.error}</span
>
${Q(I1,this.t("close"),()=>this.error=void 0)}
</div>`:n}};p([s({attribute:!1})],b.prototype,"hass",2),p([v()],b.prototype,"error",2)});var C2,H0=l(()=>{"use strict";F();g();B();D();X();_();E2();n5();C2=class extends b{constructor(){super(...arguments);this.period="day";this.requests=0}firstUpdated(){this.load()}load(C=this.period){if(!Y3(this.hass))return;let[H,V]=[r4(C),++this.requests];C!==this.period&&([this.period,this.past]=[C,void 0]),this.ask("past",!0,async()=>{let r=await this.fetch(H);V===this.requests&&(this.past={span:H,found:r})})}renderReach(C,[H]){let V=Math.min(...C.map(({recorded:M})=>M[0]?.[0]??1/0));if(V<H+X1)return n;let r=Number.isFinite(V)?this.t("recorded_since",{time:L1(this.hass,V)}):this.t("nothing_recorded");return o`<p class="faint">${r}</p>`}renderPeriod(){let{past:C}=this;if(!Y3(this.hass))return $("",W0,this.t("no_recorder"));let H=this.error?n:o`<p class="empty">${f(this.t("reading"))}</p>`;return o`${p2({label:this.t("period"),options:Object.keys(D2).map(V=>[V,this.t(V)]),value:this.period,choose:V=>this.load(V)})}
${C?this.renderPast(C.found,C.span):H}`}};p([v()],C2.prototype,"period",2),p([v()],C2.prototype,"past",2)});function c1(e,L,C={}){return R(e,`${O}.${L}`,C,{responds:!0})}async function i3(e){return(await c1(e,"list_backups")).backups}var N2,m2=l(()=>{"use strict";P();N2=["place","panel","locks","link","address","slot_power"]});function o3(e,L,C){let H=document.createElement("a");H.href=URL.createObjectURL(new Blob(C,{type:`${L};charset=utf-8`})),H.download=e.replace(/[\\/:*?"<>|]/g,"-"),H.click(),setTimeout(()=>URL.revokeObjectURL(H.href),6e4)}var V0=l(()=>{"use strict"});function q9(e){let L=e.match(/\p{L}+/gu)??[];return/^[^\p{L}\p{N}]/u.test(e)||L.every(C=>K9.test(C))}function J9(e){if(e===void 0||e==="")return"";if(typeof e!="string")return typeof e=="number"?String(e):e.verbatim;let L=e.replace(/([;\t\r\n])(?=[\s"]*[=+\-@＝＋－＠])/g,"$1'");return`"${q9(L)?"'":""}${L.replaceAll('"','""')}"`}function W2(e,L){let C=L.map(H=>`${H.map(J9).join(",")}\r
`);o3(e,"text/csv",["\uFEFF",...C])}var j9,K9,a3=l(()=>{"use strict";V0();j9="jan(uary?)?|feb(ruary?)?|m[aä]r(ch|z)?|mrz|apr(il)?|ma[iy]|ju[ln][eiy]?|aug(ust)?|sep(t|tember)?|o[ck]t(ober)?|nov(ember)?|de[cz](ember)?",K9=new RegExp(`^(${j9}|[ap]m?|e|t|true|false|wahr|falsch|[年月日時分])$`,"iu")});function Y9(e,L){let C=e[L]??void 0;return typeof C=="boolean"?Number(C):L==="time"&&C?{verbatim:String(C).replace("T"," ")}:C}async function l4(e,{id:L,name:C}){let V=((await c1(e,"get_proof_of_play",{entity_id:L,mode:"all"}))[L]?.records??[]).map(r=>m4.map(M=>Y9(r,M)));W2(`${C} proof-of-play ${P1(e)}.csv`,[m4,...V])}var m4,s4=l(()=>{"use strict";D();m2();a3();m4=["number","time","event","source","signal","width","height","picture_shown","audio_input","audio_present","sound_playing"]});var X9,v4,H2,x4=l(()=>{"use strict";F();g();B();D();P();n2();i1();_();E2();j();V3();p4();H0();s4();n5();X9=6e4,v4=20,H2=class extends C2{constructor(){super(...arguments);this.hasLog=!1;this.jobs=[]}connectedCallback(){super.connectedCallback(),this.timer=setInterval(()=>this.load(),X9)}disconnectedCallback(){super.disconnectedCallback(),clearInterval(this.timer)}updated(C){let H=({player:r,signal:M,problems:t})=>[r.state,M?.state,t],V=C.get("display");V&&!T2(H(V),H(this.display))&&this.load()}fetch(C){let{hass:H,display:V}=this;return Promise.all([r3(H,[V],C),t4(H,V,C),i4(H,V,C)])}render(){return o`<div class="stack">
${this.renderPeriod()}${this.renderLog()}${this.renderError()}
</div>`}sum(C){return V4(this.hass,e3(C)*X1)}renderPast([C,H,V],r){return o`${C.map(M=>this.renderUse(M,r))}
${this.renderProblemBars(H,r)}
${A4(this.hass,V,r)}${n4(this.hass,r)}
${this.renderReach(C,r)}${this.renderProblems(H)}`}renderUse({recorded:C,on:H,withPicture:V,withoutPicture:r},M){return[t3(this.t("on"),this.sum(H),M,[["recorded",C],["",H]]),this.display.signal?t3(this.t("with_picture"),this.sum(V),M,[["good",V],["differs",r]]):n]}titleOf({kind:C,title:H,fault:V,code:r=""}){let M=J(this.hass,C==="hardware_fault"?`entity.binary_sensor.problem.state_attributes.faults.state.${V??""}`:`selector.problem_kind.options.${C}`);return M?M+(C==="hardware_fault"?` (${r})`:""):H}renderProblemBars(C,H){return[...new Map(C.map(r=>[i5(r),r]))].map(([r,M])=>{let t=C.filter(i=>i5(i)===r).map(({since:i,until:A=H[1]})=>[Math.max(H[0],Date.parse(i)),A]);return t3(this.titleOf(M),this.sum(t),H,[[w1(M.kind),t]])})}renderProblems(C){if(!C.length)return n;let{hass:H}=this,V=C.length-v4;return o`<ul>
${C.slice(0,v4).map(({since:r,until:M,message:t})=>o`<li>
<p class="faint">
${L1(H,r)} –
${M?L1(H,M):this.t("still")}
</p>
<p>${t}</p>
</li>`)}
${V>0?o`<li class="faint">${this.t("more_problems",{count:V})}</li>`:n}
</ul>`}renderLog(){if(!this.hasLog)return n;let{hass:C,display:H}=this,V=this.jobs.find(({kind:M})=>M==="read_log");if(!V){let M=this.isWaiting("log");return o`<button
class="pill"
@click=${()=>M||this.ask("log",!0,()=>l4(C,H))}
>
${M?f():Z(U1)}${this.t("download_log")}
</button>`}let r=()=>this.ask(V.id,!0,()=>$2(C,H.id,V));return H3(C,V,N(this.t("cancel"),r,"quiet"))}};H2.styles=[y,Y1,J1,d4,c`ul{display:grid;gap:8px;margin:0;padding:0;list-style:none}`],p([s({attribute:!1})],H2.prototype,"display",2),p([s({attribute:!1})],H2.prototype,"hasLog",2),p([s({attribute:!1})],H2.prototype,"jobs",2),H2=p([h("nec-history")],H2)});function U2(e,L){return o`<nec-age class="faint" .hass=${e} .since=${L}></nec-age>`}var C6,I2,A3=l(()=>{"use strict";g();B();D();C6=2e4,I2=class extends C1{constructor(){super(...arguments);this.since=""}connectedCallback(){super.connectedCallback(),this.timer=setInterval(()=>this.requestUpdate(),C6)}disconnectedCallback(){super.disconnectedCallback(),clearInterval(this.timer)}render(){let{hass:C,since:H}=this;return o`<time datetime=${H} title=${L1(C,H)}
>${L4(C,H)}</time
>`}};p([s({attribute:!1})],I2.prototype,"hass",2),p([s()],I2.prototype,"since",2),I2=p([h("nec-age")],I2)});var H6,B1,n3=l(()=>{"use strict";g();B();b1();P();z();X();_();H6=["entity","selector"],B1=class extends b{constructor(){super(...arguments);this.config={type:""};this.drawn=[];this.isDirty=!0}static getConfigElement(){return document.createElement(j5)}setConfig(C){let{entity:H,name:V,columns:r}=C,M={entity:!H||typeof H=="string"&&H.startsWith("media_player."),name:typeof V!="object"||V===null,columns:!r||Array.isArray(r)},[t]=Object.entries(M).find(([,i])=>!i)??[];if(t)throw new Error(u(document.documentElement.lang,"bad_option",{option:t}));this.config={...C,name:C.name?.toString()}}getCardSize(){return 7}getGridOptions(){return{columns:12,min_columns:9}}requestUpdate(...C){this.isDirty||=C[0]!=="hass",super.requestUpdate(...C)}shouldUpdate(C){if(!super.shouldUpdate(C))return!1;let{entities:H,devices:V,areas:r,locale:M,localize:t,themes:i,config:A}=this.hass,a=[M,t,i,A,this.hass.formatEntityState],d=[H,V,r,...a,...this.watched()],m=this.isDirty||!T2(d,this.drawn);return[this.drawn,this.isDirty]=[d,!1],m}willUpdate(){if(this.style.colorScheme=this.hass.themes.darkMode?"dark":"light",this.language!==this.hass.language){this.language=this.hass.language;for(let C of H6)this.hass.loadBackendTranslation(C,O).catch(()=>{})}}renderEmpty(C,H,V){return o`<ha-card>
<div class="empty">${Z(C)}<span>${H}</span>${V}</div>
</ha-card>`}};p([v()],B1.prototype,"config",2)});var q,u4=l(()=>{l1();g2();z5();q=s1(class extends M1{constructor(e){if(super(e),e.type!==d1.PROPERTY&&e.type!==d1.ATTRIBUTE&&e.type!==d1.BOOLEAN_ATTRIBUTE)throw Error("The `live` directive is not allowed on child or event bindings");if(!N7(e))throw Error("`live` bindings can only contain a single expression")}render(e){return e}update(e,[L]){if(L===U||L===n)return L;let C=e.element,H=e.name;if(e.type===d1.PROPERTY){if(L===C[H])return U}else if(e.type===d1.BOOLEAN_ATTRIBUTE){if(!!L===C.hasAttribute(H))return U}else if(e.type===d1.ATTRIBUTE&&C.getAttribute(H)===L+"")return U;return y2(e),L}})});var l2=l(()=>{u4()});function V6(e){let L=e.target,C=e.ctrlKey||e.metaKey||e.altKey;!/^(Arrow.+|Page.+|Home|End|\S)$/.test(e.key)||C||!("showPicker"in L)||(e.preventDefault(),L.showPicker())}function V2(e){let{label:L,options:C,value:H,placeholder:V="—",disabled:r,choose:M}=e,t=C.some(([i])=>i===H);return o`<select
aria-label=${L}
?disabled=${r}
@keydown=${V6}
@change=${i=>M(i.target.value)}
>
${t?n:o`<option disabled hidden value="" .selected=${q(!0)}>
${V}
</option>`}
${C.map(([i,A])=>o`<option value=${i} .selected=${q(i===H)}>${A}</option>`)}
</select>`}var d5=l(()=>{"use strict";g();l2()});var c4,o1,Z4=l(()=>{"use strict";g();B();l2();P();j();c4=6,o1=class extends C1{constructor(){super(...arguments);this.label="";this.bounds=[0,100,1];this.format=String;this.disabled=!1;this.grab=C=>{this.disabled||C.button||(C.currentTarget.setPointerCapture(C.pointerId),this.dragged=this.valueAt(C))};this.drag=C=>{this.dragged!==void 0&&(this.dragged=this.valueAt(C))};this.drop=()=>{this.dragged!==void 0&&(this.dragged!==this.value&&T(this,"slid",this.dragged),this.dragged=void 0,this.renderRoot.querySelector("input")?.focus({preventScroll:!0}))}}valueAt({clientX:C}){let[H,V,r]=this.bounds,{left:M,right:t,width:i}=this.getBoundingClientRect(),a=(getComputedStyle(this).direction==="rtl"?t-C:C-M)-c4,d=Math.max(0,Math.min(1,a/(i-2*c4)));return H+r*Math.round(d*Math.floor((V-H)/r))}render(){let[C,H,V]=this.bounds,r=this.dragged??this.value,M=r===void 0?this.range??[]:[r];return o`
${M.map(t=>o`<div class="fill" style="width:${100*(t-C)/(H-C||1)}%"></div>`)}
<input
type="range"
aria-label=${this.label}
aria-valuetext=${this.format(r)}
min=${C}
max=${H}
step=${V}
.value=${q(String(r??M[1]??C))}
?disabled=${this.disabled}
@change=${t=>T(this,"slid",t.target.valueAsNumber)}
/>
<div
class="row"
aria-disabled=${this.disabled?"true":"false"}
@pointerdown=${this.grab}
@pointermove=${this.drag}
@pointerup=${this.drop}
@pointercancel=${()=>this.dragged=void 0}
>
<span class="grow clip" aria-hidden="true">${this.label}</span>
<slot></slot>
<b aria-hidden="true">${this.format(r)}</b>
</div>
`}};o1.styles=[y,c`:host{position:relative;flex:1;min-width:0;height:40px;overflow:hidden;border-radius:12px;background:var(--well)}:host([disabled]){opacity:.45}.fill,input,.row{position:absolute;inset:0}.fill{min-width:6px;background:color-mix(in srgb,var(--fill, var(--accent)) 30%,transparent)}.fill:has(+.fill),.fill+.fill{opacity:.55}input{width:100%;height:100%;margin:0;border-radius:12px;background:none;-webkit-appearance:none;appearance:none}input:focus-visible{outline-offset:-2px}input::-webkit-slider-thumb{opacity:0}input::-moz-range-thumb{opacity:0}.row{padding:0 12px;cursor:pointer;touch-action:pan-y;-webkit-user-select:none;user-select:none}:host([disabled]) .row{cursor:default}b{font-variant-numeric:tabular-nums}`],p([s()],o1.prototype,"label",2),p([s({attribute:!1})],o1.prototype,"value",2),p([s({attribute:!1})],o1.prototype,"range",2),p([s({attribute:!1})],o1.prototype,"bounds",2),p([s({attribute:!1})],o1.prototype,"format",2),p([s({type:Boolean})],o1.prototype,"disabled",2),p([v()],o1.prototype,"dragged",2),o1=p([h("nec-slider")],o1)});var L6,z2,L0=l(()=>{"use strict";F();g();B();E();D();P();X();_();d5();Z4();j();L6={volume:4,mute:8,source:2048},z2=class extends b{constructor(){super(...arguments);this.percent=C=>C===void 0?"—":x1(this.hass,C,"%")}has(C){return!!((this.display.player.attributes.supported_features??0)&L6[C])}call(C,H,V,r={}){let M={entity_id:this.display.id};this.ask(C,H,()=>R(this.hass,V,{...M,...r}))}mark(C,H,V){return this.isWaiting(C)?f(this.t("waiting")):(V??=!W(this.display)&&H!==void 0,V?A5(this.t("kept")):n)}render(){let{player:C,backlight:H}=this.display,V=C.attributes.pending??H?.attributes.pending;return o`<div class="stack">
<div class="controls">
<div class="row">${this.renderPower()}${this.renderSource()}</div>
${this.renderVolume()} ${H?this.renderBacklight(H):n}
</div>
${V?o`<div class="row faint" role="status">
${A5(this.t("kept"))}${this.t("kept_hint")}
</div>`:n}
${this.renderError()}
</div>`}renderPower(){let C=this.shown("power",W(this.display)),H=C?"turn_off":"turn_on";return o`<button
class="pill lead power ${C?"main":""}"
title=${this.t(H)}
aria-label=${this.t(H)}
?disabled=${!Y(this.display)}
@click=${()=>this.call("power",!C,`media_player.${H}`)}
>
${this.isWaiting("power")?f():Z(k5)}
${this.has("source")?n:this.t(H)}
</button>`}renderSource(){if(!this.has("source"))return n;let{source:C,source_list:H=[]}=this.display.player.attributes,V=new Set(C?[...H,C]:H);return o`<div class="source grow">
${Z(y5)}
${V2({label:this.t("source"),options:[...V].map(r=>[r,r]),value:this.shown("source",C),placeholder:this.t("source"),disabled:!Y(this.display),choose:r=>this.call("source",r,"media_player.select_source",{source:r})})}
<span class="mark">${this.mark("source",C)}</span>
</div>`}renderVolume(){if(!this.has("volume"))return n;let C=this.display.player.attributes.volume_level;return o`<div class="row">
${this.has("mute")?this.renderMute():o`<span class="lead">${Z(w3)}</span>`}
<nec-slider
.label=${this.t("volume")}
.value=${this.shown("volume",C==null?void 0:Math.round(100*C))}
.format=${this.percent}
?disabled=${!Y(this.display)}
@slid=${({detail:H})=>this.call("volume",H,"media_player.volume_set",{volume_level:H/100})}
>
${this.mark("volume",C)}
</nec-slider>
</div>`}renderMute(){let C=this.shown("mute",this.display.player.attributes.is_volume_muted);return o`<button
class="round lead"
title=${this.t("mute")}
aria-label=${this.t("mute")}
aria-pressed=${C?"true":"false"}
?disabled=${!Y(this.display)}
@click=${()=>this.call("mute",!C,"media_player.volume_mute",{is_volume_muted:!C})}
>
${this.isWaiting("mute")?f():Z(C?o7:w3)}
</button>`}renderBacklight(C){let{min:H=0,max:V=100,step:r=1,pending:M=!1}=C.attributes,{lowest:t,highest:i}=C.attributes,A=t===void 0||i===void 0?void 0:[t,i],a=d=>d===void 0&&A?X5(this.hass,...A,"%"):this.percent(d);return o`<div class="row">
<span class="lead">${Z(T0)}</span>
<nec-slider
class="backlight"
.label=${this.t("backlight")}
.value=${this.shown("backlight",P2(C))}
.bounds=${[H,V,r]}
.range=${A}
.format=${a}
?disabled=${C.state==="unavailable"}
@slid=${({detail:d})=>this.call("backlight",d,"number.set_value",{entity_id:C.entity_id,value:d})}
>
${this.mark("backlight",void 0,M)}
</nec-slider>
</div>`}};z2.styles=[y,c`.stack{gap:8px}.controls{display:grid;gap:8px}@container (min-width: 680px){.controls{grid-auto-columns:1fr;grid-auto-flow:column;gap:12px}}.controls>*{min-width:0}.lead{min-width:48px;border-radius:12px;text-align:center}.power:only-child{flex:1}.round{background:var(--well)}.source{position:relative}.source select{width:100%;padding-left:36px}.source>.icon,.mark{position:absolute;top:10px;display:flex;align-items:center;height:20px;pointer-events:none}.source>.icon{left:12px}.mark{right:32px}.backlight{--fill: var(--amber-color, #ffc107)}`],p([s({attribute:!1})],z2.prototype,"display",2),z2=p([h("nec-controls")],z2)});var S4,G2,h4=l(()=>{"use strict";F();g();B();P();X();_();j();S4={menu:q0,exit:k0,up:F0,left:R0,ok:"",right:$0,down:h5,input:y5,info:j0},G2=class extends b{press(L){let C={entity_id:this.remote.entity_id,command:L};return this.ask(L,!0,async()=>{await R(this.hass,"remote.send_command",C),this.error=void 0})}renderKeys(...L){return L.map(C=>{let H=this.t(`key_${C}`),V=S4[C]?Z(S4[C]):H;return o`<button
class="round ${C}"
title=${H}
aria-label=${H}
?disabled=${this.remote.state!=="on"}
@click=${()=>this.press(C)}
>
${this.isWaiting(C)?f():V}
</button>`})}render(){return o`<div class="stack">
<div class="keys" role="group" aria-label=${this.t("remote")}>
<div class="side">${this.renderKeys("menu","exit")}</div>
<div class="pad">${this.renderKeys("up","left","ok","right","down")}</div>
<div class="side">${this.renderKeys("input","info")}</div>
</div>
${this.renderError()}
</div>`}};G2.styles=[y,c`.keys{--icon: 24px;display:flex;justify-content:space-evenly;padding-top:4px}.round{width:48px;height:48px;border-radius:50%}.side{display:grid;align-content:space-around}.side .round{background:var(--well)}.pad{display:grid;grid-template-areas:". up ." "left ok right" ". down .";border-radius:50%;background:var(--well)}.up{grid-area:up}.left{grid-area:left}.right{grid-area:right}.down{grid-area:down}.ok{grid-area:ok;background:var(--paper);box-shadow:0 1px 4px #0003;font-weight:500}`],p([s({attribute:!1})],G2.prototype,"remote",2),G2=p([h("nec-remote")],G2)});var f4,s2,g4=l(()=>{l1();g2();z5();f4=(e,L,C)=>{let H=new Map;for(let V=L;V<=C;V++)H.set(e[V],V);return H},s2=s1(class extends M1{constructor(e){if(super(e),e.type!==d1.CHILD)throw Error("repeat() can only be used in text expressions")}dt(e,L,C){let H;C===void 0?C=L:L!==void 0&&(H=L);let V=[],r=[],M=0;for(let t of e)V[M]=H?H(t,M):M,r[M]=C(t,M),M++;return{values:r,keys:V}}render(e,L,C){return this.dt(e,L,C).values}update(e,[L,C,H]){let V=W7(e),{values:r,keys:M}=this.dt(L,C,H);if(!Array.isArray(V))return this.ut=M,r;let t=this.ut??=[],i=[],A,a,d=0,m=V.length-1,x=0,S=r.length-1;for(;d<=m&&x<=S;)if(V[d]===null)d++;else if(V[m]===null)m--;else if(t[d]===M[x])i[x]=G1(V[d],r[x]),d++,x++;else if(t[m]===M[S])i[S]=G1(V[m],r[S]),m--,S--;else if(t[d]===M[S])i[S]=G1(V[d],r[S]),O2(e,i[S+1],V[d]),d++,S--;else if(t[m]===M[x])i[x]=G1(V[m],r[x]),O2(e,V[d],V[m]),m--,x++;else if(A===void 0&&(A=f4(M,x,S),a=f4(t,d,m)),A.has(t[d]))if(A.has(t[m])){let k=a.get(M[x]),r1=k!==void 0?V[k]:null;if(r1===null){let H1=O2(e,V[d]);G1(H1,r[x]),i[x]=H1}else i[x]=G1(r1,r[x]),O2(e,V[d],r1),V[k]=null;x++}else U5(V[m]),m--;else U5(V[d]),d++;for(;x<=S;){let k=O2(e,i[S+1]);G1(k,r[x]),i[x++]=k}for(;d<=m;){let k=V[d++];k!==null&&U5(k)}return this.ut=M,y2(e,i),U}})});var d3=l(()=>{g4()});function e0(e){let L=e.replaceAll("_"," ");return L.charAt(0).toUpperCase()+L.slice(1)}function O4(e,L){return J(e,`entity.select.pip_input.state.${L}`)||e0(L)}function I(e,L){let[,C,H=""]=/^(schedule|holiday)_(\d+)$/.exec(L)??[];if(C==="schedule"||C==="holiday")return u(e.language,C,{number:H});let V=e6.map(r=>J(e,`entity.${r}.${L}.name`)).find(Boolean)??J(e,`selector.setting.options.${L}`);return V||(L.startsWith("name_of_")?u(e.language,"input_name",{input:O4(e,L.slice(8))}):L==="volume"?u(e.language,L):e0(L))}function K(e,L,C,H){let V=r=>u(e.language,"code",{number:r});if(typeof C=="boolean")return u(e.language,C?"on":"off");if(typeof C=="number")return H?.control==="choice"?V(C):x1(e,C,H?.unit);if(typeof C=="string"&&C){if(H?H.control==="text":r6.test(L))return C;if(/^code \d+$/.test(C))return V(C.slice(5));if(L==="input")return O4(e,C);let r=L==="weekend"||L==="days"?"weekday":L;return[`entity.select.${L}.state`,`selector.${r}.options`,"selector.choice.options","entity.select.pip_input.state"].map(t=>J(e,`${t}.${C}`)).find(Boolean)??C}return Array.isArray(C)?C.map(r=>K(e,L,r)).join(", "):C?Object.entries(C).filter(([r])=>r!=="slot").map(([r,M])=>`${J(e,`services.set_schedule.fields.${r}.name`)||e0(r)}: ${K(e,r,M)}`).join(" · "):"—"}var e6,r6,R1=l(()=>{"use strict";z();D();e6=["number","select","switch","text"],r6=/^(name_of_.+|asset_data_\d|time_server_name)$/});function y4(e,{control:L,tiles:C}){let H=Object.values(C??{}).filter(V=>typeof V=="number");return L==="number"&&H.length>1?X5(e,Math.min(...H),Math.max(...H)):void 0}function b4(e,L,C){let H=new Map;for(let[t,i]of Object.entries(L.tiles??{}))H.set(i,[...H.get(i)??[],C[t]??t]);let V=[...H].sort(([,t],[,i])=>t.length-i.length),[r=0,M=0]=V.slice(-2).map(([,t])=>t.length);return V.map(([t,i])=>`${i.length===M&&M>r?u(e.language,"other_tiles"):i.join(", ")}: ${K(e,L.key,t,L)}`).join(" · ")}var r0=l(()=>{"use strict";z();D();R1()});function p5(e){return Object.entries(e).flatMap(([L,C])=>C?{...C,key:L}:[]).sort((L,C)=>L.order-C.order)}function p3({connection:e},L){return new Promise((C,H)=>{let V={type:`${O}/subscribe_settings`,entity_id:L};e.subscribeMessage(C,V,{resubscribe:!1}).then(M=>setTimeout(()=>{M().catch(H)}),H)})}function m3({guarded:e,owner:L,topic:C}){return e||L==="place"&&C==="tile_matrix"}function k4(e){return e.normalize("NFKD").toLowerCase().replace(/[\u0300-\u036f-]/g,"").replaceAll("ß","ss").replace(/[ぁ-ゖ]/g,L=>String.fromCharCode(L.charCodeAt(0)+96))}function m5(e,L,C){let H=k4(C).split(/\s+/);return L.filter(({key:V,topic:r})=>{let M=k4(`${I(e,V)} ${V} ${u(e.language,`topic_${r}`)}`);return H.every(t=>M.includes(t))})}var l5=l(()=>{"use strict";z();P();R1()});function w4(e=document){let L=e.activeElement?.shadowRoot;return(L&&w4(L))??e.activeElement}var Q2,L2=l(()=>{"use strict";F();g();B();z();_();j();Q2=class extends C1{constructor(){super(...arguments);this.heading="";this.opener=null;this.dismiss=()=>{this.dispatchEvent(new Event("dismiss"))}}connectedCallback(){super.connectedCallback(),this.opener=w4(),this.updateComplete.then(()=>{let C=this.renderRoot.querySelector("dialog");this.isConnected&&!C?.open&&C?.showModal()})}disconnectedCallback(){super.disconnectedCallback();let C=this.renderRoot.querySelector("dialog");C?.open&&(C.close(),this.opener instanceof HTMLElement&&this.opener.focus())}render(){return o`<dialog aria-label=${this.heading} @close=${this.dismiss}>
<header>
<h2 class="grow">${this.heading}</h2>
${Q(I1,u(document.documentElement.lang,"close"),this.dismiss)}
</header>
<div class="stack"><slot></slot></div>
</dialog>`}};Q2.styles=[y,c`:host{display:contents}dialog{width:var(--width, 440px);max-width:calc(100vw - 16px);padding:12px 20px 20px;border:0;border-radius:24px;background:var(--paper);color:var(--text);box-shadow:0 8px 40px #0006}dialog::backdrop{background:#0008}header{margin:0 -8px 8px 0}h2{font-size:18px}`],p([s()],Q2.prototype,"heading",2),Q2=p([h("nec-dialog")],Q2)});function l3(e,L,C){return o`<div class="search">
${Z(Z2)}
<input
type="search"
aria-label=${e}
placeholder=${e}
.value=${L}
@input=${H=>C(H.target.value)}
/>
</div>`}var M0=l(()=>{"use strict";F();g();_()});function t0(e,L){return K(e.hass,e.key,L,e)}function T4(e,L){let C=[...new Set(e.value===null?L:[...L,e.value])],H=V=>typeof V=="number"?`code ${V}`:String(V);return V2({label:e.label,options:C.map(V=>[H(V),t0(e,V)]),value:e.value===null?void 0:H(e.value),placeholder:e.tiles&&u(e.hass.language,"mixed"),disabled:e.disabled,choose:V=>e.change(C.find(r=>H(r)===V)??V)})}function M6(e){let[L,C,H]=e.bounds??[0,100,1],V=typeof e.value=="number"?e.value:void 0,r=((V??L)-L)/(C-L||1),M=(A,a,d)=>{let m=Math.max(L,Math.min(C,(V??L)+d));return o`<button
type="button"
class="round"
aria-label=${u(e.hass.language,a,{setting:e.label})}
aria-disabled=${m===V?"true":"false"}
?disabled=${e.disabled||V===void 0}
@click=${()=>m!==V&&e.change(m)}
>
${Z(A)}
</button>`},t=A=>{let a=A.target;a.reportValidity()&&e.change(a.valueAsNumber)},i=A=>{e.isInForm||(A.target.value=String(V??""))};return o`<div class="stepper" style="--share:${100*r}%">
${M(b5,"decrease",-H)}
<input
type="number"
required
aria-label=${e.label}
min=${L}
max=${C}
step=${H}
placeholder=${V===void 0?y4(e.hass,e)??t0(e,e.value):""}
.value=${String(V??"")}
?disabled=${e.disabled}
@change=${t}
@blur=${i}
/>
${e.unit&&typeof e.value!="string"?o`<span class="unit">${e.unit}</span>`:n}
${M(S2,"increase",H)}
</div>`}function s3(e,L,C){let H=t=>u(e.language,t),V=L.reading&&C.value===null&&!L.tiles,r=m3(L)&&!e.user?.is_admin,M={...L,...C,hass:e,label:I(e,L.key),disabled:!L.available||r||V};return o`<div class="row setting">
<span class="grow">${M.label}</span>
${M.guarded||r?o`<span class="faint" title=${H("guarded")}
>${Z(K0,H("guarded"))}</span
>`:n}
<span class="state">
${M.isWaiting||M.reading?f(H(M.isWaiting?"waiting":"reading")):M.pending?A5(H("kept")):n}
</span>
${M.owner==="display"?o`<span class="fixed" title=${H("why_read_only")}
>${t0(M,M.value)}</span
>`:t6[M.control](M)}
</div>`}var t6,v3,i0=l(()=>{"use strict";F();g();l2();r0();R1();l5();_();d5();z();t6={number:M6,choice:e=>T4(e,e.options??[]),switch:e=>typeof e.value=="boolean"?o`<input
type="checkbox"
role="switch"
aria-label=${e.label}
.checked=${q(e.value)}
?disabled=${e.disabled}
@change=${()=>e.change(!e.value)}
/>`:T4(e,[!0,!1]),text:e=>o`<input
type="text"
aria-label=${e.label}
.value=${String(e.value??"")}
?disabled=${e.disabled}
@change=${L=>e.change(L.target.value)}
/>`};v3=c`.setting{gap:4px;min-height:40px}.setting>.grow{-webkit-hyphens:auto;hyphens:auto;overflow-wrap:anywhere}.state{--icon: 18px;display:flex;flex:none;width:20px;color:var(--faint)}.setting>:is(select,[type=text]){width:50%}.fixed{padding:0 10px}.stepper{display:flex;flex:none;align-items:center;min-width:50%;border-radius:12px;background:linear-gradient(90deg,var(--tint) var(--share),transparent 0),var(--well)}.stepper .round{border-radius:12px}.stepper [aria-disabled=true]{opacity:.45}.stepper input{flex:1;width:48px;height:40px;padding:0;border:0;border-radius:8px;background:none;font-weight:500;text-align:center;outline-offset:-2px;-webkit-appearance:textfield;appearance:textfield}.stepper input:has(+.unit){padding-inline-end:4px;text-align:end}::-webkit-inner-spin-button{display:none}.unit{flex:1 0 auto;min-width:28px;font-size:13px;white-space:nowrap}.setting [role=switch]{width:40px;height:24px;padding:3px;border-radius:12px;background:var(--faint);-webkit-appearance:none;appearance:none;cursor:pointer}.setting [role=switch]:before{display:block;width:18px;height:18px;border-radius:50%;background:var(--paper);content:"";transition:translate .15s}.setting [role=switch]:checked{background:var(--accent)}.setting [role=switch]:checked:before{translate:16px}`});var i6,P4,a1,o0=l(()=>{"use strict";F();g();B();d3();r0();E();P();R1();l5();R2();L2();X();_();M0();j();i0();i6=300,P4=30,a1=class extends b{constructor(){super(...arguments);this.names={};this.topic="picture";this.query="";this.topics=new Map;this.lastValues=new Map;this.calls=new Map;this.feed=new t1(this,()=>{let C=this.search?{keys:this.search.keys}:{topic:this.topic};return Y(this.display)?{command:"subscribe_settings",entity_id:this.display.id,...C}:void 0});this.find=C=>{if(this.query=C,clearTimeout(this.searchTimer),!C.trim()){this.search=void 0;return}this.searchTimer=setTimeout(()=>{let H=m5(this.hass,p5(this.feed.value??{}),C);H.sort((r,M)=>Number(M.found)-Number(r.found));let V=H.slice(0,P4).map(r=>r.key);this.search={keys:V,hasMore:H.length>P4}},i6)};this.readAgain=()=>{this.feed.renew(),this.requestUpdate()}}send({setting:C,value:H,isUndo:V}){let{key:r,guarded:M}=C,t={entity_id:this.display.id,settings:{[r]:H},confirm:M},i=this.isWaiting(r)&&this.undo?.setting.key===r,A=this.shown(r,C.value),a=this.undo;V||A===null?this.undo=void 0:i||(this.undo={setting:C,value:A,isUndo:!0});let{undo:d}=this;this.unconfirmed=void 0;let m=Promise.allSettled([this.calls.get(r)]).then(()=>this.calls.get(r)===m&&R(this.hass,`${O}.set_settings`,t));return this.calls.set(r,m),m.catch(()=>{this.undo===d&&this.calls.get(r)===m&&(this.undo=a)}),this.ask(r,H,()=>m)}change(C){C.setting.guarded?this.unconfirmed=C:this.send(C)}settingsNow(C){let H=this.feed.isStale&&W(this.display);return p5(C).map(V=>{this.topics.set(V.topic,V.order),V.tiles?this.lastValues.delete(V.key):V.value!==null&&this.lastValues.set(V.key,V.value);let r=this.lastValues.get(V.key)??null;return H?{...V,value:r,reading:!0}:V})}render(){let{value:C,isRefused:H}=this.feed;if(H||!Y(this.display))return o`<p class="empty">${this.t(H?"unauthorized":"dead")}</p>`;if(!C)return o`<p class="empty">${f(this.t("reading"))}</p>`;let{search:V,topic:r}=this,M=this.settingsNow(C),t=M.filter(m=>V?V.keys.includes(m.key):m.topic===r),i=t.filter(m=>m.found),A=V?i:M,a=[...this.topics].sort(([,m],[,x])=>m-x).map(([m])=>m).filter(m=>!V&&m===r||A.some(x=>x.topic===m)),d=this.failed&&!i.some(m=>m.key===this.failed);return o`
${this.renderHint(M.some(m=>m.found))}
${l3(this.t("search"),this.query,this.find)}
${s2(a,String,m=>V?o`<h3 class="faint">${this.t(`topic_${m}`)}</h3>
${this.renderRows(i.filter(x=>x.topic===m))}`:this.renderTopic(m,t))}
${V?this.renderFoot(t):n}
<div class="last" aria-live="polite">
${d?this.renderError(I(this.hass,this.failed??"")):n}
${this.renderUndo()}
</div>
${this.renderConfirmation()}
`}renderHint(C){if(this.display.player.attributes.activity){let V=v1(this.hass,this.display);return o`<p class="row faint" role="status">${f()}${V}</p>`}if(C&&W(this.display))return n;let H=this.t(C?"settings_while_off":"no_settings_yet");return o`<p class="faint" role="status">${H}</p>`}renderTopic(C,H){let V=C===this.topic;return o`<section>
<button
class="row topic"
aria-expanded=${V?"true":"false"}
@click=${()=>this.topic=V?void 0:C}
>
<span class="grow">${this.t(`topic_${C}`)}</span>${Z(h5)}
</button>
${V?[this.renderRows(H.filter(r=>r.found)),this.renderFoot(H)]:n}
</section>`}renderRows(C){let{unconfirmed:H}=this;return o`<div class="stack">
${s2(C,V=>V.key,V=>o`
${s3(this.hass,V,{value:H?.setting.key===V.key?H.value:this.shown(V.key,V.value),isWaiting:this.isWaiting(V.key),change:r=>this.change({setting:V,value:r})})}
${V.tiles&&!this.isWaiting(V.key)?o`<p class="row odd differs">
${Z(u1.other_input,this.t("mixed"))}${b4(this.hass,V,this.names)}
</p>`:n}
${V.key===this.failed?this.renderError():n}
`)}
</div>`}renderFoot(C){let H=C.some(r=>!r.found&&r.reading),V="";return H?V=this.t("looking"):C.some(r=>!r.found)&&!W(this.display)?V=this.t("unasked"):this.search?.hasMore?V=this.t("more_matches"):C.some(r=>r.found)||(V=this.t(this.search?"no_matches":"empty_topic")),o`<div class="row foot">
${H?f():n}
<span class="grow faint" role="status">${V}</span>
<button
class="pill quiet"
?disabled=${!W(this.display)}
@click=${this.readAgain}
>
${Z(L7)}${this.t("read_again")}
</button>
</div>`}wordsFor({setting:C,value:H}){return{setting:I(this.hass,C.key),value:K(this.hass,C.key,H,C)}}renderUndo(){let{undo:C}=this;if(!C)return n;let H=N(this.t("undo"),()=>this.change(C),"quiet");return $("",c2,this.t("was",this.wordsFor(C)),H)}renderConfirmation(){let C=this.unconfirmed;if(!C)return n;let H=()=>this.unconfirmed=void 0,V=this.t("confirm_setting",this.wordsFor(C));return o`<nec-dialog .heading=${V} @dismiss=${H}>
<p>${this.t("guarded_warning",{name:this.display.name})}</p>
<div class="row end">
${N(this.t("cancel"),H,"quiet")}
${N(this.t("change"),()=>this.send(C),"main")}
</div>
</nec-dialog>`}};a1.styles=[y,v3,c`.search{margin-bottom:4px}h3{margin:12px 0 6px;font-weight:500}.odd{--icon: 16px;gap:6px;padding-bottom:4px;font-size:13px}.foot{padding:6px 0}.last{position:sticky;bottom:8px;display:grid;gap:4px;border-radius:12px;background:var(--paper)}p.faint{padding-bottom:12px}section+section{border-top:1px solid var(--line)}.topic{width:100%;min-height:44px;font-weight:500;text-align:start}.topic[aria-expanded=true] .icon{rotate:180deg}.stack{gap:6px}`],p([s({attribute:!1})],a1.prototype,"display",2),p([s({attribute:!1})],a1.prototype,"names",2),p([v()],a1.prototype,"topic",2),p([v()],a1.prototype,"query",2),p([v()],a1.prototype,"search",2),p([v()],a1.prototype,"unconfirmed",2),p([v()],a1.prototype,"undo",2),a1=p([h("nec-settings")],a1)});var o6,v2,a0=l(()=>{"use strict";F();g();B();G5();b1();E();P();B2();n2();i1();x4();A3();n3();L0();_();j();h4();o0();o6={history:c2,settings:z1},v2=class extends B1{constructor(){super(...arguments);this.site=F2(this,C=>[C.displays,C.problems,C.jobs].map(H=>H[this.entity]))}static getStubConfig(C){return{entity:k1(C,"display")[0]}}get entity(){return this.embedded??this.config.entity??""}watched(){return a2(this.hass,this.entity)}render(){let{entity:C,hass:H}=this,V=G(H,C);if(!V||t5(H,C)!=="display"){let r=C?this.t("not_a_display",{entity:C}):this.t("choose_display");return this.renderEmpty(w5,r)}return o`<ha-card
>${this.renderHeader(V)}${b2(C,this.renderView(V))}</ha-card
>`}renderView(C){let{hass:H,view:V}=this,r=this.site.value;return V?V==="settings"?o`<nec-settings .hass=${H} .display=${C}></nec-settings>`:o`<nec-history
.hass=${H}
.display=${C}
.hasLog=${!!r?.displays[C.id]?.has_log&&Y(C)}
.jobs=${r?.jobs[C.id]??[]}
></nec-history>`:this.renderControls(C)}renderHeader(C){let H=this.config.name??C.name,V=[C.device?.model,C.area].filter(r=>r&&!H.includes(r));return o`<header>
<div class="grow">
<h2 class="clip" ?hidden=${!!this.embedded}>${H}</h2>
<div class="faint clip">${V.join(" · ")}</div>
</div>
${this.embedded&&this.isAdmin&&C.device?o`<a
class="round"
href="/config/devices/device/${C.device.id}"
title=${this.t("device_page")}
aria-label=${this.t("device_page")}
>${Z(Q0)}</a
>`:n}
${this.renderOpener("history")}
${this.config.show_settings===!1&&this.view!=="settings"?n:this.renderOpener("settings")}
</header>`}renderOpener(C){return this.view===C?Q(Z5,this.t("back"),()=>this.view=void 0):Q(o6[C],this.t(C),()=>this.view=C)}renderProblem({kind:C,title:H,since:V,message:r}){let M=()=>this.ask(C,!0,()=>R(this.hass,`${O}.unpin_backup`,{entity_id:this.entity}));return $(w1(C),u1[C],o`<b>${H}</b> ${U2(this.hass,V)}<br />${r}
${C==="changed_settings"&&this.isAdmin?o`<div class="row end">${N(this.t("unpin"),M,"quiet")}</div>`:n}`)}renderControls(C){let{hass:H}=this,V=this.site.value,r=V?.displays[C.id]?.is_being_explored;return o`
${V?.problems[C.id]?.map(M=>this.renderProblem(M))}
${this.renderError()}${this.renderScreen(C)}
<nec-controls .hass=${H} .display=${C}></nec-controls>
${C.remote&&this.config.show_remote!==!1?o`<nec-remote .hass=${H} .remote=${C.remote}></nec-remote>`:n}
${r?$("",Z2,this.t("exploring_hint")):n}
`}renderScreen(C){let{activity:H,source:V}=C.player.attributes,r=Y(C)?v1(this.hass,C):this.t("dead"),M=W(C)&&V;return o`<div class="screen ${C.player.state}">
<div class="showing" role="status">
<div class="big clip">${M?V:r}</div>
<div class="row">
${H?f():n}${M?r:n}
</div>
</div>
<div class="row wrap">${this.renderReadings(C)}</div>
</div>`}renderReadings(C){let{signal:H,problems:V}=C,r=A2(C)?.state,M=(i,A,a,d)=>o`<button
class="chip"
title=${d??n}
?disabled=${!!this.embedded}
@click=${()=>T(this,"hass-more-info",{entityId:i.entity_id})}
>
${Z(A,d)}${a}
</button>`;return[H?.state==="on"&&M(H,i7,this.t("signal")),H?.state==="off"&&M(H,u1.no_signal,this.t("no_signal")),r&&M(r,r7,this.hass.formatEntityState(r),this.t("temperature")),V?.state==="0"&&W(C)&&M(V,W1,this.t("no_problem"))].flatMap(i=>i?[i]:[])}};v2.styles=[y,c`:host([embedded]) ha-card{padding:0;border:0;background:none;box-shadow:none}header{gap:0;min-height:40px;margin:0 -8px -4px 0}.screen{display:flex;flex-direction:column;justify-content:space-between;gap:12px;min-height:128px;padding:14px;border-radius:12px;background:#2a2e35;color:#fff;transition:background-color .4s}.screen.on{background:radial-gradient(120% 160% at 100% 0,#fff3,transparent 60%),linear-gradient(70deg,#0b1440aa,transparent),color-mix(in srgb,var(--accent) 70%,#001a4d)}.screen.unavailable{background:repeating-linear-gradient(45deg,#2a2e35 0 8px,#363b44 8px 16px)}.big{font-size:26px;font-weight:500;line-height:34px}.showing .row{min-height:20px}.wrap{gap:6px}.chip{--icon: 16px;display:flex;align-items:center;gap:4px;min-height:28px;padding:0 10px 0 8px;border-radius:14px;background:#0004;font-size:13px;opacity:1;outline-color:#fff}`],p([s({reflect:!0})],v2.prototype,"embedded",2),p([v()],v2.prototype,"view",2),v2=p([h(Q1)],v2)});function x3(e){return{name:e,label:e,selector:{boolean:{}},fallback:!0}}var A0,s5,B4=l(()=>{"use strict";g();B();b1();E();P();X();A0={name:"name",label:"name",selector:{text:{}}};s5=class extends b{constructor(){super(...arguments);this.config={type:""};this.changed=C=>{C.stopPropagation();let{fields:H}=this,V=Object.entries(C.detail.value).filter(([r,M])=>{let t=H.find(i=>i.name===r)?.fallback;return M!==""&&JSON.stringify(M)!==JSON.stringify(t)});T(this,"config-changed",{config:Object.fromEntries(V)})}}setConfig(C){this.config=C}get fields(){let C=M=>({name:"entity",label:M,required:M==="display",selector:{entity:{include_entities:k1(this.hass,M)}}}),V={name:"columns",label:"columns",selector:{select:{multiple:!0,mode:"list",options:w2.map(M=>({value:M,label:this.t(M)}))}},fallback:w2};return{[Q1]:[C("display"),A0,x3("show_remote"),x3("show_settings")],[O1]:[C("wall"),A0,x3("show_controls"),x3("show_settings")],[y1]:[A0,V]}[this.config.type.replace("custom:","")]??[]}render(){let{fields:C}=this,H=Object.fromEntries(C.map(V=>[V.name,V.fallback]));return o`<ha-form
.hass=${this.hass}
.data=${{type:"",...H,...this.config}}
.schema=${C}
.computeLabel=${({label:V})=>this.t(V)}
@value-changed=${this.changed}
></ha-form>`}};p([v()],s5.prototype,"config",2),s5=p([h(j5)],s5)});function u3(e,L,C){return L?o`<nec-dialog .heading=${w(e,L)} @dismiss=${C}>
<nec-display-card .hass=${e} .embedded=${L}></nec-display-card>
</nec-dialog>`:n}var n0=l(()=>{"use strict";g();E();L2();a0()});function $4({display:e,use:L}){return[L.on,e.signal&&L.withoutPicture,L.recorded].map(C=>C&&L.recorded.length?Number(e3(C).toFixed(1)):void 0)}var R4,j2,F4=l(()=>{"use strict";F();g();B();E();D();P();L2();_();E2();j();a3();H0();n5();R4=["hours_on","hours_without_picture","hours_recorded"];j2=class extends C2{constructor(){super(...arguments);this.ids=[]}async fetch(C){let H=this.ids.flatMap(r=>G(this.hass,r)??[]),V=await r3(this.hass,H,C);return H.flatMap((r,M)=>V[M]?{display:r,use:V[M]}:[])}export(C,H){let{hass:V}=this,r=H.map(M=>({verbatim:T1(V,new Date(M))}));W2(`hours-${this.period}-${P1(V)}.csv`,[["name","area","from","until",...R4].map(M=>this.t(M)),...C.map(M=>[M.display.name,M.display.area,...r,...$4(M)])])}render(){return o`<nec-dialog
.heading=${this.t("report")}
@dismiss=${()=>T(this,"dismissed")}
>
${this.renderPeriod()}${this.renderError()}
</nec-dialog>`}renderPast(C,H){let{hass:V}=this;return o`${this.renderReach(C.map(r=>r.use),H)}
<div class="scroll" tabindex="0">
<table>
<thead>
<tr>
${["name",...R4].map(r=>o`<th scope="col">${this.t(r)}</th>`)}
</tr>
</thead>
<tbody>
${C.map(r=>o`<tr>
<th scope="row">${r.display.name}</th>
${$4(r).map(M=>o`<td>${M===void 0?"—":q1(V,M)}</td>`)}
</tr>`)}
</tbody>
</table>
</div>
<div class="row end">
<button class="pill" @click=${()=>this.export(C,H)}>
${Z(U1)}${this.t("export")}
</button>
</div>`}};j2.styles=[y,Y1,J1,c`:host{--width: 560px;display:contents}.scroll{max-height:55vh;overflow:auto}tr>:not(:first-child){font-variant-numeric:tabular-nums;text-align:end}`],p([s({attribute:!1})],j2.prototype,"ids",2),j2=p([h("nec-hours-report")],j2)});function $1(e,L){return e?$("good",W1,L):$("bad",c5,L)}function d0(e,L){return L.length?o`<table>
<thead>
<tr>
${e.map(C=>o`<th scope="col">${C}</th>`)}
</tr>
</thead>
<tbody>
${L.map(([C,...H])=>o`<tr>
<th scope="row">${C}</th>
${H.map(V=>o`<td>${V}</td>`)}
</tr>`)}
</tbody>
</table>`:n}function _4(e,L,C,H){let V=u.bind(null,e.language),r=`why_${a6.includes(H)?"bad_value":H}`,M=i=>V("left_alone",{why:i});if(j7(r))return M(V(r));if(N2.includes(H))return M(J(e,`selector.include.options.${H}`));if(H.startsWith("needs_"))return M(V("needs",{setting:I(e,H.slice(6))}));let t={name:w(e,L),field:I(e,C)};return J(e,`exceptions.${H}.message`,t)||M(H)}function A6(e,L,{changed:C,failed:H,skipped:V}){let r=u.bind(null,e.language),M=Object.entries(H).map(([i,A])=>[I(e,i),r("not_taken",{wanted:K(e,i,A.wanted),found:K(e,i,A.found)})]),t=[r("restored_count",{count:C.length}),M.length?r("failed_count",{count:M.length}):""];return o`
${$1(!M.length,t.join(" "))}
${d0([r("setting"),r("result")],[...M,...C.map(i=>[I(e,i),r("restored")]),...Object.entries(V).map(([i,A])=>[I(e,i),_4(e,L,i,A)])])}
`}function v5(e){return"refused"in e?Object.values(e.refused).includes("cancelled"):"error"in e&&e.reason==="cancelled"}function p0(e,L,C){if(v5(C))return;if("error"in C)return C.error;let[H]="refused"in C?Object.entries(C.refused):[];if(H)return _4(e,L,...H);let V="failed"in C?Object.keys(C.failed).length:0;return V?u(e.language,"failed_count",{count:V}):void 0}function c3(e,L,C){let H=u.bind(null,e.language);if(v5(C))return $("",B0,H("cancelled"));if("error"in C)return C.reason==="backup_exists"?$("differs",m1,H("exists")):$1(!1,C.error);if("saved_as"in C)return A6(e,L,C);if("name"in C)return $1(!0,H("saved",{name:C.name}));let V=p0(e,L,C);return V?$1(!1,V):C.kept.length?$("kept",f5,H("kept")):$1(!0,H(C.changed.length?"changed":"unchanged"))}var a6,K2=l(()=>{"use strict";F();g();E();D();R1();_();z();m2();a6=["wrong_choice","setting_out_of_range","invalid_setting"]});function m0({rows:e},L){return N2.filter(C=>L.some(H=>e?.[H]?.owner===C))}function D4(e,{differences:L,rows:C},H,V){let r=u.bind(null,e.language),M=Object.keys(L);if(!M.length)return $1(!0,r("no_differences"));let t=M.filter(a=>(L[a]?.other!==null||n6.test(a))&&C?.[a]?.owner!=="display"),i=(a,d,m=a)=>{if(!V)return a;let{ticked:x,tick:S}=V,k=d.filter(n1=>t.includes(n1)),r1=x.filter(n1=>!k.includes(n1)),H1=x.length-r1.length;return o`<label class="row">
<input
type="checkbox"
aria-label=${m}
.checked=${q(H1>0&&H1===k.length)}
.indeterminate=${q(H1>0&&H1<k.length)}
?disabled=${!k.length}
@change=${()=>S(H1?r1:[...r1,...k])}
/>${a}
</label>`},A=M.filter(a=>E4.test(a));return d0([i(r("setting"),M,r("tick_all")),r("now"),H],Object.entries(L).map(([a,d])=>[i(I(e,a),E4.test(a)?A:[a]),K(e,a,d.display,C?.[a]),K(e,a,d.other,C?.[a])]))}var E4,n6,N4=l(()=>{"use strict";g();l2();R1();z();m2();K2();E4=/^schedule_\d+$/,n6=/^(schedule|holiday)_\d+$/});var d6,e1,l0=l(()=>{"use strict";F();g();B();E();D();P();L2();X();_();j();K2();V3();d6=3,e1=class extends b{constructor(){super(...arguments);this.ids=[];this.close=()=>T(this,"dismissed")}follow(C,H){let{run:V,hass:r}=this;V&&(V.begin(C,this.site),this.requestUpdate(),H.catch(async M=>({error:await C3(r,M),reason:_2(M)})).then(M=>{V.outcomes.set(C,M),this.requestUpdate(),!this.isConnected&&!V.isRunning&&V.kind!=="compare"&&this.tellUnseen(V)}))}tellUnseen({outcomes:C}){let H=[...C].flatMap(([t,i])=>{let A=i&&p0(this.hass,t,i),a=w(this.hass,t);return A?[A.includes(a)?A:`${a}: ${A}`]:[]}),V=[...C.values()].filter(t=>t&&!v5(t)),r=V.length?this.t("done_count",{done:V.length-H.length,count:C.size}):this.t("cancelled"),M=[this.heading,r,...new Set(H.slice(0,d6))];q5(M.join(" · "),{stays:H.length>0})}cancel(C,H){for(let V of H)C.unwanted.add(V);this.requestUpdate()}willUpdate(){this.run?.update(this.hass,this.site)}render(){let[C=this.wall]=this.ids.length===1?this.ids:[],H=C?w(this.hass,C):this.t("display_count",{count:this.ids.length});return o`<nec-dialog .heading="${this.heading} · ${H}" @dismiss=${this.close}>
${this.run?this.renderRun(this.run):this.renderForm()}${this.renderError()}
</nec-dialog>`}renderRun(C){let{outcomes:H,running:V,isRunning:r}=C,M=H.size,t=M>1,i=[...H.values()].filter(a=>a&&!v5(a)),A=this.t("done_count",{done:i.length,count:M});return o`
<div class=${t?"overall":"unseen"}>
<p role="status">${A}</p>
${t&&r?this.renderProgress(this.t("overall"),C.overall):n}
</div>
${[...H].map(([a,d])=>{let m=w(this.hass,a),x=C.progress.get(a)??{percent:null,seconds:null},S=C.unwanted.has(a);return o`<section class="stack">
${this.ids.length>1?o`<h3>${m}</h3>`:n}
${d?this.renderOutcome(a,d):o`<div class="row">
${this.renderProgress(m,x,S)}
${t?Q(I1,this.t("cancel_for",{name:m}),()=>this.cancel(C,[a])):n}
</div>`}
</section>`})}
${r&&C.kind!=="compare"?o`<p class="faint">${this.t("goes_on")}</p>`:n}
<div class="row wrap end">
${r?N(this.t(t?"cancel_all":"cancel"),()=>this.cancel(C,V),"quiet"):n}
${this.renderNext(C)} ${N(this.t("close"),this.close,"main")}
</div>
`}renderProgress(C,H,V=!1){return o`<div class="grow faint">
${q3(C,H)}
${V?this.t("cancelling"):J3(this.hass,H)}
</div>`}};e1.styles=[y,Y1,c`:host{--width: 560px;display:contents}h3{margin:0;font-size:14px;font-weight:500}section.stack{gap:4px}table{overflow-wrap:anywhere}th:first-child{width:40%}td{min-width:64px}progress{display:block;margin:4px 0}.overall{padding-bottom:12px;border-bottom:1px solid var(--line)}`],p([s({attribute:!1})],e1.prototype,"site",2),p([s({attribute:!1})],e1.prototype,"ids",2),p([s()],e1.prototype,"wall",2),p([v()],e1.prototype,"run",2)});var p6,x2,s0=l(()=>{"use strict";i1();p6=5,x2=class{constructor(L,C=""){this.kind=L;this.other=C;this.outcomes=new Map;this.progress=new Map;this.unwanted=new Set;this.ignored=new Set;this.startedAt=0}get running(){return[...this.outcomes].filter(([,L])=>!L).map(([L])=>L)}get isRunning(){return this.running.length>0}begin(L,{jobs:C}){this.isRunning||(this.startedAt=Date.now());for(let H of[L,this.other].flatMap(V=>C[V]??[]))this.ignored.add(H.id);this.outcomes.set(L,void 0),this.progress.delete(L),this.unwanted.delete(L)}update(L,{jobs:C}){let{running:H,other:V}=this,r=t=>(C[t]??[]).filter(i=>i.kind===this.kind&&i.user_id===L.user?.id&&!this.ignored.has(i.id));for(let t of H)this.note(t,r(t)[0],r(V)[0]);let M=H.filter(t=>this.unwanted.has(t));M.length&&M.length===H.length&&M.push(V);for(let t of M)for(let i of r(t))this.ignored.add(i.id),$2(L,t,i).catch(()=>this.ignored.delete(i.id))}note(L,C,H){let V=C??H;if(V?.percent==null)return;let r=this.other?(C?50:0)+V.percent/2:V.percent,M=Math.max(r,this.progress.get(L)?.percent??0);this.progress.set(L,{percent:M,seconds:C?C.seconds_left:this.estimate(M)})}estimate(L){return L<p6?null:(Date.now()-this.startedAt)/1e3*(100-L)/L}get overall(){let L=this.running.map(M=>this.progress.get(M)),C=L.reduce((M,t)=>M+100-(t?.percent??0),0),H=[...this.outcomes.values()].filter(M=>!(M&&"error"in M)),V=100-C/H.length,r=Math.max(...L.map(M=>M?.seconds??1/0));return{percent:V,seconds:Number.isFinite(r)?r:this.estimate(V)}}}});function Z3(e,{display:L,model:C,serial:H}){return L?w(e,L):`${C??""} ${H??""}`}function m6(e,L,C){let{id:H,name:V,created:r}=L,M=Z3(e,L),t=V.includes(T1(e,new Date(r)).slice(0,10)),i=[V,!t&&L1(e,r),!C&&M];return{id:H,words:i.filter(Boolean).join(" · "),backupFor:()=>L}}function v0(e,L,C,H){let V=new Map(C.map(i=>[i,H.filter(A=>A.display===i)])),r=i=>V.get(i)??[],M={id:"last",words:u(e.language,"last_backup"),backupFor:i=>r(i).find(({kind:A,created:a})=>["manual","automatic"].includes(A)&&a===L.displays[i]?.last_backup)},t=[...new Set(C.flatMap(r).map(i=>i.name))].map(i=>({id:`name ${i}`,words:i,backupFor:A=>r(A).find(a=>a.name===i)}));return[M,...t].filter(i=>C.some(A=>i.backupFor?.(A)))}function W4(e,L,C,H,V){let[r]=C.length===1?C:[],M=Object.entries(V?L.displays:{}).filter(([a,d])=>d.has_backups&&a!==r).map(([a])=>({id:a,words:w(e,a)})),t=a=>H.filter(d=>d.display===r===a).map(d=>m6(e,d,a)),i=v0(e,L,C,H).filter(a=>C.every(d=>a.backupFor?.(d)));return[["own_backups",r?t(!0):i],["displays",M],[r?"other_backups":"one_for_all",t(!1)]].filter(([,a])=>a.length)}var x0=l(()=>{"use strict";E();D();z()});var l6,F1,u0=l(()=>{"use strict";F();g();B();E();D();P();l5();_();m2();N4();l0();K2();s0();x0();l6=["place","panel"],F1=class extends e1{constructor(){super(...arguments);this.sent=new Map;this.ticked=new Map;this.openedAt=new Date}get heading(){return this.t(this.kind)}get kind(){return this.nextJob??this.job}firstUpdated(){this.ask("list",!0,async()=>{for(let C of["services","exceptions"])await this.hass.loadBackendTranslation(C,O);this.backups=await i3(this.hass)})}get groups(){let{hass:C,site:H,ids:V,backups:r=[]}=this;if(!this.wall)return W4(C,H,V,r,this.kind==="compare");let M=v0(C,H,V,r);return M.length?[["own_backups",M]]:[]}choose(C){let{value:H}=C.target;this.source=this.groups.flatMap(([,V])=>V).find(({id:V})=>V===H)}async outcomeOf(C,H){let{hass:V,kind:r}=this,M={error:this.t("dead")};if(V.states[C]?.state==="unavailable")return M;let{[C]:t=M}=await c1(V,`${r}_settings`,{entity_id:C,...H});return"differences"in t&&Object.keys(t.differences).length&&(t.rows=await p3(V,C).catch(()=>{})),t}send(C,H){this.sent.set(C,H),this.follow(C,this.outcomeOf(C,H))}sendAgain(C,H){this.send(C,{...this.sent.get(C),...H})}start(C,H){C.preventDefault();let V=new FormData(C.target);this.source=H,this.run=new x2(this.kind,H?.backupFor?void 0:H?.id);for(let r of this.ids.filter(M=>M!==H?.id)){let M=H?.backupFor?.(r)?.id,t={back_up:{name:V.get("name"),replace:!1},compare:M?{name:M}:{display:H?.id},restore:{name:M,include:V.getAll("include"),confirm:!0}}[this.kind];M||!H?.backupFor?this.send(r,t):this.follow(r,Promise.resolve({error:this.t("no_such_backup")}))}}restoreTicked(){let C=this.run?.outcomes;[this.nextJob,this.run]=["restore",new x2("restore")];for(let[H,V]of this.ticked){if(!V.length)continue;let r=m0(C?.get(H),V);this.sendAgain(H,{only:V,include:r,confirm:!0})}}renderForm(){let{kind:C,backups:H}=this;if(!H)return this.error?n:o`<p class="empty">${f(this.t("reading"))}</p>`;let V=C==="back_up"?[]:this.groups;if(C!=="back_up"&&!V.length)return o`<p>${this.t("no_backups")}</p>`;let r=this.source??this.likeliest(V),M=V.some(([t,i])=>C==="restore"&&t==="one_for_all"&&i.some(({id:A})=>A===r?.id));return o`<form
class="stack"
@submit=${t=>this.start(t,r)}
>
<p>${this.t(`${C}_hint`)}</p>
<label class="field">
<span class="faint">${this.t(`${C}_field`)}</span>
${C==="back_up"?this.renderName():this.renderSources(V,r)}
</label>
${M?o`<p class="differs" role="status">${this.t("copy_warning")}</p>`:n}
${C==="restore"?this.renderCategories():n}
<div class="row end">
${N(this.t("cancel"),this.close,"quiet")}
<button class="pill main">${this.t(C)}</button>
</div>
</form>`}renderName(){let C=T1(this.hass,this.openedAt);return o`<input
type="text"
name="name"
required
pattern=".*\\S.*"
maxlength="100"
.defaultValue=${C}
/>`}likeliest(C){let H=this.kind==="compare"?C.flatMap(([,V])=>V):[];return H.find(({id:V})=>V===this.ids[0])??H[0]}renderSources(C,H){return o`<select required @change=${V=>this.choose(V)}>
<option value="" hidden ?selected=${!H}>—</option>
${C.map(([V,r])=>o`<optgroup label=${this.t(V)}>
${r.map(({id:M,words:t})=>o`<option value=${M} ?selected=${M===H?.id}>${t}</option>`)}
</optgroup>`)}
</select>`}renderCategories(){return o`<details>
<summary>${this.t("also_restore")}</summary>
<p class="faint">${this.t("also_restore_hint")}</p>
${N2.map(C=>o`<label class="row">
<input type="checkbox" name="include" value=${C} />
${J(this.hass,`selector.include.options.${C}`)}
</label>`)}
</details>`}renderOutcome(C,H){if("differences"in H)return this.renderComparison(C,H);let[V]="saved_as"in H?H.saved_as:[],r=()=>this.sendAgain(C,{name:V,only:void 0}),M=this.kind==="restore"&&"error"in H&&H.reason==="cancelled";return o`${c3(this.hass,C,H)}
${M?o`<p class="faint">${this.t("cut_short")}</p>`:n}
${V?o`<div class="row">
<span class="grow faint">${this.t("undo_copy",{name:V})}</span>
${N(this.t("undo"),r)}
</div>`:n}`}renderComparison(C,H){let{hass:V,source:r}=this,M=r?.backupFor?.(C),t=this.ticked.get(C)??[],i=m=>{this.ticked.set(C,m),this.requestUpdate()},A=M?.serial===G(V,C)?.device?.serial_number,a=m0(H,t).filter(m=>!(A&&l6.includes(m))).map(m=>J(V,`selector.include.options.${m}`)).join(", "),d=M&&H.rows&&this.isAdmin?{ticked:t,tick:i}:void 0;return o`${D4(V,H,M?.name??r?.words??"",d)}
<div role="status">
${a?$("differs",m1,this.t("include_warning",{kinds:a})):n}
</div>`}renderNext({outcomes:C,isRunning:H}){let V=[...C],r=V.filter(([,i])=>i&&"error"in i&&i.reason==="backup_exists");if(r.length)return N(this.t("replace"),()=>{for(let[i]of r)this.sendAgain(i,{replace:!0})});if(!V.some(([,i])=>i&&"differences"in i&&Object.keys(i.differences).length)||!this.source?.backupFor||!this.isAdmin||H)return n;let t=[...this.ticked.values()].flat().length;return t?N(this.t("restore_ticked",{count:t}),()=>this.restoreTicked()):N(`${this.t("restore")}…`,()=>[this.nextJob,this.run]=["restore",void 0])}};F1.styles=[...e1.styles,c`summary,details label{padding:6px 0;cursor:pointer}th label{cursor:pointer}th:has(input){padding-inline-start:0}`],p([s()],F1.prototype,"job",2),p([v()],F1.prototype,"backups",2),p([v()],F1.prototype,"nextJob",2),p([v()],F1.prototype,"source",2),F1=p([h("nec-backup-dialog")],F1)});function x6(e,L){let C;try{C=JSON.parse(e).name}catch{}return(typeof C=="string"&&C.trim()?C:L.name.replace(/(.)\.\w+$/,"$1")).trim().slice(0,v6)}var s6,v6,A1,I4=l(()=>{"use strict";F();g();B();d3();E();V0();D();P();L2();X();_();d5();j();m2();K2();x0();s6=1e6,v6=100;A1=class extends b{constructor(){super(...arguments);this.ids=[];this.display="";this.takeFile=C=>{let H=C.target,V=H.files?.[0];V&&this.act(async()=>{if(V.size>s6)throw new Error(this.t("too_large"));let r=await V.text();await this.upload({display:this.display,name:x6(r,V),settings:r},!1)}).then(()=>H.value="")}}willUpdate(){this.hasUpdated||(this.ids.length===1&&(this.display=this.ids.join()),this.act())}act(C){return this.toDelete=this.toReplace=this.uploaded=void 0,this.ask("list",!0,async()=>{try{await C?.()}finally{this.backups=await i3(this.hass)}})}async download(C){let H=await c1(this.hass,"get_backup",{name:C.id}),V=`${Z3(this.hass,C)} ${C.name}`;o3(`${V}.json`,"application/json",[JSON.stringify(H,null,2)])}async upload(C,H){try{await c1(this.hass,"import_backup",{...C,replace:H}),this.uploaded=C.name}catch(V){if(_2(V)!=="backup_exists")throw V;this.toReplace=C}}render(){let{hass:C,display:H,toReplace:V,uploaded:r}=this,M=()=>T(this,"dismissed"),t=Object.entries(this.site.displays).filter(([,i])=>i.has_backups).map(([i])=>[i,w(C,i)]).sort(([,i],[,A])=>i.localeCompare(A,C.language,{numeric:!0}));return o`<nec-dialog .heading=${this.t("backups")} @dismiss=${M}>
<div class="row">
${V2({label:this.t("display"),options:[["",this.t("overall")],...t],value:H,choose:i=>this.display=i})}
${this.isAdmin?this.renderUpload():n}
</div>
${this.isAdmin&&!H?o`<p class="faint">${this.t("upload_hint")}</p>`:n}
${this.renderError()}
${r?o`<div role="status">${$1(!0,this.t("saved",{name:r}))}</div>`:n}
${V?this.renderQuestion(`${V.name}: ${this.t("exists")}`,"replace",()=>this.upload(V,!0)):n}
${this.renderList()}
</nec-dialog>`}renderUpload(){return o`<button
class="pill"
?disabled=${!this.display}
@click=${()=>this.renderRoot.querySelector("input")?.click()}
>
${Z(M7)}${this.t("upload")}
</button>
<input
type="file"
hidden
accept=".json,.yaml,.yml,.txt"
@change=${this.takeFile}
/>`}renderQuestion(C,H,V){return o`<div class="stack question" role="alert">
${$("differs",m1,C)}
<div class="row end">
${N(this.t("cancel"),()=>this.toDelete=this.toReplace=void 0,"quiet")}
${N(this.t(H),()=>this.act(V),"main")}
</div>
</div>`}renderList(){let C=this.backups?.filter(H=>!this.display||[H.display,...H.pinned_for].includes(this.display));return C?C.length?o`<ul>
${s2(C,H=>H.id,H=>this.renderBackup(H))}
</ul>`:o`<p class="empty">${this.t("no_backups")}</p>`:this.error?n:o`<p class="empty">${f(this.t("reading"))}</p>`}renderPin({id:C,name:H,display:V,pinned_for:r}){let M=r.filter(a=>!this.display||a===this.display);if(!M.length&&!V)return n;let[t,i,A]=M.length?[C7,"unpin",{entity_id:M}]:[H7,"pin",{entity_id:V,name:C}];return Q(t,this.t(`${i}_named`,{name:H}),()=>this.act(()=>R(this.hass,`${O}.${i}_backup`,A)))}renderBackup(C){let{hass:H}=this,{id:V,name:r,kind:M,created:t}=C,i=C.pinned_for.map(d=>w(H,d)),A=[!this.display&&Z3(H,C),L1(H,t),M!=="manual"&&this.t(`kind_${M}`),i.length&&this.t("pinned_for",{names:i.length>2?this.t("display_count",{count:i.length}):i.join(", ")})],a=()=>R(H,`${O}.delete_backup`,{name:V});return o`<li>
<div class="row">
<div class="grow">
<p>${r}</p>
<p class="faint">${A.filter(Boolean).join(" · ")}</p>
</div>
${this.isAdmin?this.renderPin(C):n}
${Q(U1,this.t("download",{name:r}),()=>this.act(()=>this.download(C)))}
${this.isAdmin?Q(I0,this.t("delete_named",{name:r}),()=>this.toDelete=C):n}
</div>
${this.toDelete?.id===V?this.renderQuestion(this.t("delete_warning"),"delete",a):n}
</li>`}};A1.styles=[y,c`:host{--width: 560px;display:contents}select{flex:1;width:0}ul{margin:0;padding:0;list-style:none}li{padding:8px 0}li+li{border-top:1px solid var(--line)}li .row{gap:2px}.question{gap:6px;padding-top:6px}`],p([s({attribute:!1})],A1.prototype,"site",2),p([s({attribute:!1})],A1.prototype,"ids",2),p([v()],A1.prototype,"backups",2),p([v()],A1.prototype,"display",2),p([v()],A1.prototype,"toDelete",2),p([v()],A1.prototype,"toReplace",2),p([v()],A1.prototype,"uploaded",2),A1=p([h("nec-backup-list")],A1)});var _1,U4=l(()=>{"use strict";F();g();B();G5();l2();E();P();R1();l5();R2();i0();_();M0();m2();l0();K2();s0();_1=class extends e1{constructor(){super(...arguments);this.query="";this.key="";this.value=null;this.inWords="";this.feed=new t1(this,()=>{let{sample:C,key:H}=this;return C&&!this.run?{command:"subscribe_settings",entity_id:C,keys:[H]}:void 0});this.find=C=>{this.query=C;let H=m5(this.hass,this.offered,C).map(V=>V.key);H.includes(this.key)||this.choose(H.length===1?H.join():"")}}get heading(){return this.run?this.inWords:this.t("change_setting")}get sample(){let C=[...this.samples??[]].filter(([,H])=>H[this.key]);return(C.find(([,H])=>H[this.key]?.found)??C[0])?.[0]}firstUpdated(){let{hass:C}=this,H=this.ids.flatMap(r=>G(C,r)??[]).filter(Y);H.sort((r,M)=>Number(W(r))-Number(W(M)));let V=new Map(H.map(({device:r,id:M})=>[r?.model,M]));this.ask("list",!0,async()=>{await C.loadBackendTranslation("exceptions",O);let r=[...V.values()].map(async M=>[M,await p3(C,M)]);this.samples=new Map(await Promise.all(r))})}updated(){let{sample:C,key:H,feed:V}=this,r=this.samples?.get(C??"");!r||V.isStale||V.value?.[H]||(r[H]=null,this.requestUpdate())}get offered(){let C=[...this.samples?.values()??[]].flatMap(p5);return[...new Map(C.map(H=>[H.key,H])).values()].filter(H=>H.owner!=="display"&&(this.isAdmin||!m3(H)))}choose(C){C!==this.key&&([this.key,this.value]=[C,null])}start(C,H){C.preventDefault();let{hass:V,ids:r,key:M}=this,t=this.value??H?.value??null;if(!H||t===null)return;this.inWords=`${I(V,M)}: ${K(V,M,t,H)}`,this.run=new x2("change");let i=c1(V,"set_settings",{entity_id:r,settings:{[M]:t},confirm:H.guarded});for(let A of r)this.follow(A,i.then(a=>a[A]??{error:this.t("dead")}))}renderForm(){if(!this.samples)return this.error?n:o`<p class="empty">${f(this.t("reading"))}</p>`;if(!this.samples.size)return o`<p>${this.t("dead")}</p>`;let{key:C,feed:H}=this,V=this.sample&&!H.isStale?H.value?.[C]:void 0,r=V?{...V,key:C}:void 0;return o`
${l3(this.t("search"),this.query,this.find)} ${this.renderList()}
<form class="stack" @submit=${M=>this.start(M,r)}>
${C?b2(C,this.renderValue(r)):n}
<div class="row end">
${N(this.t("cancel"),this.close,"quiet")}
<button class="pill main" ?disabled=${!r?.found}>
${this.t("change")}
</button>
</div>
</form>
`}renderList(){let{hass:C}=this,H=m5(C,this.offered,this.query),V=H.some(({key:M})=>M===this.key),r=({key:M})=>o`<option value=${M} .selected=${q(M===this.key)}>
${I(C,M)}
</option>`;return o`<select
aria-label=${this.t("setting")}
@change=${M=>this.choose(M.target.value)}
>
<option value="" hidden .selected=${q(!V)}>
${H.length?this.t("choose_setting",{count:H.length}):this.t("no_matches")}
</option>
${[...new Set(H.map(M=>M.topic))].map(M=>o`<optgroup label=${this.t(`topic_${M}`)}>
${H.filter(t=>t.topic===M).map(r)}
</optgroup>`)}
</select>`}renderValue(C){let{hass:H,sample:V}=this;if(!V)return o`<p role="status">${this.t("none_has_it")}</p>`;if(!C?.found)return!C||C.reading?o`<p class="empty">${f(this.t("reading"))}</p>`:o`<p role="status">${this.t("unasked")}</p>`;let r=this.ids.length>1?this.t("display_count",{count:this.ids.length}):w(H,V),M={name:w(H,V),value:K(H,C.key,C.value,C)};return o`
${s3(H,{...C,available:!0,reading:!1,pending:!1},{value:this.value??C.value,isWaiting:!1,isInForm:!0,change:t=>this.value=t})}
${C.value===null?n:o`<p class="faint">${this.t("now_on",M)}</p>`}
${C.guarded?$("differs",m1,this.t("guarded_warning",{name:r})):n}
`}renderOutcome(C,H){return c3(this.hass,C,H)}renderNext({isRunning:C}){return C?n:N(this.t("back"),()=>this.run=void 0)}};_1.styles=[...e1.styles,v3],p([v()],_1.prototype,"samples",2),p([v()],_1.prototype,"query",2),p([v()],_1.prototype,"key",2),p([v()],_1.prototype,"value",2),_1=p([h("nec-change-dialog")],_1)});function q2(e){return e?{text:e,order:e,exported:e}:void 0}function c6(e,{hours:L},C){let H=P2(L),V=u6[L?.attributes.unit_of_measurement??""],r=H===void 0||!V?void 0:H*V,M=Math.round(r??C??NaN);if(Number.isNaN(M))return;let t=r===void 0?u(e.language,"last_known"):void 0;return{text:q1(e,M),order:M,exported:M,remark:t}}function Z6(e,L){let C=A2(L);if(!C)return;let{state:H,celsius:V}=C,r=J5(V,e.config.unit_system.temperature);return{text:e.formatEntityState(H),order:V,exported:Number(r.toFixed(1))}}function S6(e,L){if(!L)return;let C={verbatim:T1(e,new Date(L))};return{text:L1(e,L),order:Date.parse(L),exported:C}}function h6(e,L,C,H){let[V]=H,r=C.is_being_explored?"exploring":"no_problem",M=H.map(i=>i.title).join(", ")||(W(L)?u(e.language,r):v1(e,L)),t=V?K1.indexOf(V.kind):K1.length;return{text:M,order:t,exported:M}}function z4(e,L,C,H){return{id:L.id,facts:C,problems:H,isFine:W(L)&&!H.length&&!C.is_being_explored,values:{name:q2(L.name),area:q2(L.area),model:q2(L.device?.model),serial:q2(L.device?.serial_number),firmware:q2(L.device?.sw_version),address:q2(`${C.address} ID ${C.monitor_id}`),hours:c6(e,L,C.last_hours),temperature:Z6(e,L),health:h6(e,L,C,H),last_backup:S6(e,C.last_backup)}}}function c0(e,L,C,H){let V=new Intl.Collator(H,{numeric:!0}),r=(M,t,i,A)=>{let[a,d]=[M.values[i]?.order,t.values[i]?.order];return a===void 0||d===void 0?+(a===void 0)-+(d===void 0):A*(typeof a=="number"?a-Number(d):V.compare(a,String(d)))};return[...e].sort((M,t)=>r(M,t,L,C)||r(M,t,"name",1))}var u6,G4=l(()=>{"use strict";E();D();B2();n2();z();u6={w:168,d:24,h:1,min:1/60,s:1/3600,ms:1/36e5,μs:1/36e8}});var f6,Q4,j4=l(()=>{l1();g2();f6={},Q4=s1(class extends M1{constructor(){super(...arguments),this.ot=f6}render(e,L){return L()}update(e,[L,C]){if(Array.isArray(L)){if(Array.isArray(this.ot)&&this.ot.length===L.length&&L.every((H,V)=>H===this.ot[V]))return U}else if(this.ot===L)return U;return this.ot=Array.isArray(L)?Array.from(L):L,this.render(L,C)}})});var K4=l(()=>{j4()});function q4({problems:[e],isFine:L}){let C=L?["good",W1]:["faint",_0],[H,V=""]=e?[w1(e.kind),u1[e.kind]]:C;return o`<span class=${H??""}>${Z(V)}</span>`}var Z1,J4=l(()=>{"use strict";F();g();B();K4();l2();d3();P();n2();i1();A3();X();_();j();V3();Z1=class extends b{constructor(){super(...arguments);this.rows=[];this.columns=[];this.ticked=new Set;this.jobs={};this.sortedTo=new Map}willUpdate(C){C.has("order")&&(this.sortedTo=new Map(this.rows.map(({id:H},V)=>[H,V])))}toggle(C){let H=new Set(this.ticked);H.delete(C)||H.add(C),T(this,"tick",H)}render(){let{ticked:C,columns:H}=this,V=this.rows.map(i=>i.id),r=V.length>1,M=V.filter(i=>C.has(i)).length,t=o`<input
type="checkbox"
aria-label=${this.t("tick_all")}
.checked=${q(M===V.length)}
.indeterminate=${q(M>0&&M<V.length)}
@change=${()=>T(this,"tick",new Set(M?[]:V))}
/>`;return o`<div class="scroll">
<table aria-label=${this.t("displays")}>
<thead>
<tr>
${this.renderHeading("name",r?t:n)}
${H.map(i=>this.renderHeading(i))}
</tr>
</thead>
<tbody>
${s2(this.rows,i=>this.sortedTo.get(i.id)??i.id,i=>Q4([i,C.has(i.id),JSON.stringify(this.jobs[i.id]),r,H.join()],()=>this.renderRow(i,r)))}
</tbody>
</table>
</div>
${this.renderError()}`}renderHeading(C,H){let V=this.order.by===C?this.order.sign:0;return o`<th
scope="col"
class=${C}
aria-sort=${["descending","none","ascending"][V+1]}
>
<div class="row">
${H}
<button
@click=${()=>T(this,"sort",{by:C,sign:V>0?-1:1})}
>
${this.t(C)}${Z(w0)}
</button>
</div>
</th>`}renderRow(C,H){let V=C.values.name?.text??C.id,[r]=C.problems,M=t=>{let{text:i="—",remark:A}=C.values[t]??{};return t!=="health"?A?o`${i}
<div class="faint">${A}</div>`:i:o`<div
class="row"
title=${C.problems.map(a=>a.message).join(`
`)}
>
${q4(C)}<span
>${i} ${r?U2(this.hass,r.since):n}</span
>
</div>`};return o`<tr>
<th scope="row" class="name">
<div class="cell">
<div class="row">
${H?o`<input
type="checkbox"
aria-label=${this.t("tick",{name:V})}
.checked=${q(this.ticked.has(C.id))}
@change=${()=>this.toggle(C.id)}
/>`:n}
<button @click=${()=>T(this,"open-display",C.id)}>${V}</button>
${r&&!this.columns.includes("health")?q4(C):n}
</div>
${this.jobs[C.id]?.map(t=>this.renderJob(C.id,V,t))}
</div>
</th>
${this.columns.map(t=>o`<td class=${t}>${M(t)}</td>`)}
</tr>`}renderJob(C,H,V){let{hass:r}=this,M=()=>this.ask(V.id,!0,()=>$2(r,C,V)),t=this.t("cancel_for",{name:H});return H3(r,V,Q(I1,t,M),H)}};Z1.styles=[y,Y1,c`
.scroll {
max-height: calc(100vh - 170px);
min-height: 80px;
margin: 0 -16px;
overflow: auto;
}
table {
--icon: 18px;
font-variant-numeric: tabular-nums;
white-space: nowrap;
}
:is(th, td) {
height: 42px;
padding: 2px 6px;
line-height: 18px;
}
tr > :last-child {
padding-right: 16px;
}
thead,
th.name {
position: sticky;
background: var(--ha-card-background, var(--paper));
}
thead {
top: 0;
z-index: 1;
}
th.name {
left: 0;
padding-left: 13px;
font-weight: 500;
}
tbody th button {
min-width: min(40cqw, 64px);
overflow-wrap: anywhere;
}
th button {
min-height: 32px;
max-width: 40cqw;
text-align: inherit;
}
thead .icon {
--icon: 14px;
margin: 0 -12px 0 2px;
visibility: hidden;
}
[aria-sort$="ending"] .icon {
visibility: visible;
}
[aria-sort="descending"] .icon {
rotate: 180deg;
}
:is(.hours, .temperature),
:is(.hours, .temperature) .row {
justify-content: flex-end;
text-align: end;
}
:is(.name, .health, .area, .address, .last_backup, .temperature) {
white-space: normal;
}
td.health {
min-width: 128px;
}
.job {
gap: 0;
min-width: 220px;
font-weight: 400;
}
.job progress {
display: block;
height: 4px;
}
@container (min-width: 900px) {
.cell {
display: flex;
justify-content: space-between;
gap: 16px;
}
}
`],p([s({attribute:!1})],Z1.prototype,"rows",2),p([s({attribute:!1})],Z1.prototype,"columns",2),p([s({attribute:!1})],Z1.prototype,"order",2),p([s({attribute:!1})],Z1.prototype,"ticked",2),p([s({attribute:!1})],Z1.prototype,"jobs",2),Z1=p([h("nec-site-table")],Z1)});var g6,O6,E1,Y4=l(()=>{"use strict";F();g();B();b1();E();D();P();i1();n0();F4();n3();_();j();u0();I4();U4();G4();a3();J4();g6=4,O6={change_setting:z1,backups:G0,report:c2,back_up:O5,compare:g5,restore:S5},E1=class extends B1{constructor(){super(...arguments);this.order={by:"health",sign:1};this.ticked=new Set;this.site=F2(this);this.made=new Map}static getStubConfig(){return{}}getGridOptions(){return{columns:"full",min_columns:12}}watched(){return Object.keys(this.site.value?.displays??{}).flatMap(H=>a2(this.hass,H))}rowsOf(C){let{hass:H,made:V}=this,{entities:r,devices:M,areas:t,locale:i,localize:A,config:a,formatEntityState:d}=H,m=[r,M,t,i,A,a,d];this.made=new Map;for(let[S,k]of Object.entries(C.displays)){let r1=C.problems[S]??[],H1=[...m,JSON.stringify([k,r1]),...a2(H,S)],n1=V.get(S),y0=n1&&T2(n1.from,H1)?void 0:G(H,S),b0=y0?{from:H1,row:z4(H,y0,k,r1)}:n1;b0&&this.made.set(S,b0)}let x=[...this.made.values()].map(S=>S.row);return c0(x,this.order.by,this.order.sign,H.language)}export(C){let H=["name",...w2],V=this.hass.config.unit_system.temperature,r=M=>this.t(M)+(M==="temperature"?` (${V})`:"");W2(`displays-${P1(this.hass)}.csv`,[[...H.map(r),this.t("hours_remark")],...C.map(({values:M})=>[...H.map(t=>M[t]?.exported),M.hours?.remark])])}render(){let{hass:C}=this,H=this.site.value;if(!H)return o`<ha-card
><div class="empty">${f(this.t("reading"))}</div></ha-card
>`;let V=this.rowsOf(H);if(!V.length)return this.renderEmpty(w5,this.t("no_displays"));let r=[...new Set(["health",...w2])].filter(M=>this.config.columns?.includes(M)??!0);return o`
<ha-card>
${this.renderHeader(V)}
<nec-site-table
.hass=${C}
.rows=${this.isSample?V.slice(0,g6):V}
.columns=${r}
.order=${this.order}
.ticked=${this.ticked}
.jobs=${H.jobs}
@sort=${({detail:M})=>this.order=M}
@tick=${({detail:M})=>this.ticked=M}
@open-display=${({detail:M})=>this.openDisplay=M}
></nec-site-table>
</ha-card>
${u3(C,this.openDisplay,()=>this.openDisplay=void 0)}
${this.renderTask(H)}
`}renderTask(C){if(!this.task)return n;let{hass:H,task:{kind:V,ids:r}}=this,M=()=>this.task=void 0;return V==="report"?o`<nec-hours-report
.hass=${H}
.ids=${r}
@dismissed=${M}
></nec-hours-report>`:V==="backups"?o`<nec-backup-list
.hass=${H}
.site=${C}
.ids=${r}
@dismissed=${M}
></nec-backup-list>`:V==="change_setting"?o`<nec-change-dialog
.hass=${H}
.site=${C}
.ids=${r}
@dismissed=${M}
></nec-change-dialog>`:o`<nec-backup-dialog
.hass=${H}
.site=${C}
.job=${V}
.ids=${r}
@dismissed=${M}
></nec-backup-dialog>`}get isSample(){return this.parentElement?.classList.contains("preview")??!1}renderHeader(C){let H=d=>d.map(m=>m.id).filter(m=>this.ticked.has(m)||d.length===1),V=C.filter(d=>d.facts.has_backups),r=H(C),M=C.filter(({problems:d})=>d.length),t=[this.t("display_count",{count:C.length}),M.length&&this.t("trouble_count",{count:M.length})],i=r.length?this.t("ticked_count",{count:r.length}):this.t("tick_hint"),A=this.isAdmin?["back_up","compare","restore"]:["back_up","compare"],a=(d,m)=>o`<button
class="pill ${d==="backups"||d==="report"?"quiet":""}"
?disabled=${!m.length&&d!=="backups"}
@click=${()=>this.task={kind:d,ids:m}}
>
${Z(O6[d])}${this.t(d)}
</button>`;return o`<header class="wrap">
<div class="grow">
<h2 class="clip">${this.config.name??this.t("displays")}</h2>
<div class="faint">${t.filter(Boolean).join(" · ")}</div>
</div>
<div class="row wrap jobs">
${C.length>1?o`<span class="faint">${i}</span>`:n}
${a("change_setting",r)}
${V.length?A.map(d=>a(d,H(V))):n}
</div>
<div class="row wrap files">
${a("report",c0(C,"name",1,this.hass.language).map(d=>d.id))}
${V.length?a("backups",H(V)):n}
<button class="pill quiet" @click=${()=>this.export(C)}>
${Z(U1)}${this.t("export")}
</button>
</div>
</header>`}};E1.styles=[y,c`ha-card{padding-bottom:4px}header>.grow{min-width:140px}.files{gap:0;margin-inline:-8px}.quiet{padding:0 8px}.jobs{gap:6px}.jobs .faint{margin-inline-end:6px}@container (max-width: 1150px){.jobs{order:1}.jobs,.jobs .faint{width:100%}}`],p([v()],E1.prototype,"order",2),p([v()],E1.prototype,"ticked",2),p([v()],E1.prototype,"openDisplay",2),p([v()],E1.prototype,"task",2),E1=p([h(y1)],E1)});function Z0(e,L){return new Date(Date.parse(e)+L*864e5).toISOString().slice(0,10)}var X4,u2,J2,C9=l(()=>{"use strict";g();B();b1();D();R2();X();j();X4=7;u2=class extends b{constructor(){super(...arguments);this.today="";this.feed=new t1(this,()=>this.hass.states[this.calendar.entity]?.state==="unavailable"?void 0:{command:"calendar/event/subscribe",entity_id:this.calendar.entity,start:`${Z0(this.today,-1)}T00:00:00`,end:`${Z0(this.today,X4+1)}T00:00:00`})}render(){let C=Array.from({length:X4},(r,M)=>Z0(this.today,M)),H=this.feed.isStale?void 0:this.feed.value?.events,V=C.map(r=>H?.filter(({start:M})=>P1(this.hass,new Date(M))===r)??[]);return o`<h2>${this.calendar.name}</h2>
${V.flat().length?C.map((r,M)=>this.renderDay(r,V[M])):o`<span class="faint none"
>${this.t(H?"no_events":"unknown")}</span
>`}`}renderDay(C,H=[]){let{hass:V}=this,r=new Date(C).toLocaleDateString(V.locale.language,{weekday:"short",day:"numeric",timeZone:"UTC"});return o`<div class="day">
<span class="faint">${r}</span>
${H.map(({start:M,end:t,summary:i})=>o`<p>
<b>${i}</b> <time>${o5(V,M)} –</time>
<time>${o5(V,t)}</time>
</p>`)}
</div>`}};u2.styles=[y,c`:host,.day{display:grid;align-content:start;gap:4px}.day{grid-template-columns:64px 1fr}p{grid-column:-2;padding:2px 6px;border-radius:6px;background:var(--tint);font-size:13px}time{white-space:nowrap}@container (min-width: 700px){:host{grid-template-columns:repeat(8,minmax(0,1fr))}.none{grid-column:2 / -1}.day{grid-template-columns:1fr}}`],p([s({attribute:!1})],u2.prototype,"calendar",2),p([s()],u2.prototype,"today",2),u2=p([h("nec-week")],u2);J2=class extends b{constructor(){super(...arguments);this.calendars=[]}setConfig({calendars:C=[]}){this.calendars=C}render(){let{hass:C}=this,H=P1(C);return o`<ha-card>
${this.calendars.map(V=>o`<nec-week .hass=${C} .calendar=${V} .today=${H}></nec-week>`)}
</ha-card>`}};J2.styles=[y,c`nec-week+nec-week{padding-top:12px;border-top:1px solid var(--line)}`],p([v()],J2.prototype,"calendars",2),J2=p([h(Q5)],J2)});function Y2(e,L=1){return{type:"grid",column_span:L,cards:[e].flat().map(C=>({grid_options:{columns:"full"},...C}))}}function S0(e,L){let C=new Intl.Collator(e.language,{numeric:!0}),H=V=>`${V.area??""} ${V.name}`;return L.flatMap(V=>G(e,V)??[]).sort((V,r)=>C.compare(H(V),H(r)))}function b6(e,L){let C=new Set(Object.values(L.walls).flatMap(V1)),H=Object.entries(L.walls).map(([i,{columns:A}])=>Y2({type:`custom:${O1}`,entity:i},A>2?2:1)),V=Object.keys(L.displays).filter(i=>!C.has(i)),r=S0(e,V).map(({id:i})=>Y2({type:`custom:${Q1}`,entity:i})),M=!H.length&&e.user?.is_admin&&d2(L).length>1,t=[...H,...r,...M?[Y2({type:`custom:${O1}`})]:[]];return t.length?t:[Y2({type:`custom:${y1}`})]}function H9(e){return{column_span:4,strategy:{type:`custom:${k2}`,part:e}}}async function w6(e,L){let C=await X7(L),H=Object.values(C.displays),V={displays:b6(L,C),site:H.length?[Y2({type:`custom:${y1}`},4),H9("history")]:[],schedules:H.some(r=>r.has_backups)?[H9("calendar")]:[]};return{views:Object.entries(V).filter(([,r])=>r.length).map(([r,M])=>({path:r,title:u(L.language,r),type:"sections",max_columns:4,sections:M}))}}function V9(e){return JSON.stringify(U3(e).flatMap(L=>{let C=e.states[L];if(!C)return[];let{friendly_name:H,group_entities:V=[]}=C.attributes;return[[L,H,z3(e,L),[...V].sort()]]}))}var y6,k6,S3,L9=l(()=>{"use strict";b1();E();i1();z();y6=12;k6={history(e,L){let C=L.flatMap(({name:r,temperatures:[M]})=>M?{entity:M.entity_id,name:r}:[]);return!(C.length>0&&C.length<=y6)||!e.config.components.includes("history")?[]:[{type:"history-graph",title:u(e.language,"first_sensors"),hours_to_show:3,entities:C}]},calendar(e,L){let C=S0(e,k1(e,"wall")).filter(M=>M.calendar),H=C.flatMap(({player:M,calendar:t})=>(M.attributes.group_entities??[]).filter(i=>!t?.attributes.differing_tiles?.includes(i))),V=[...C,...L.filter(({id:M})=>!H.includes(M))].flatMap(({calendar:M,name:t})=>M?{entity:M.entity_id,name:t}:[]);if(!V.length)return[{type:"markdown",content:u(e.language,"no_schedules")}];let r={type:"calendar",title:u(e.language,"edit_schedules"),initial_view:"listWeek",show_add_event:!0,entities:V.map(M=>M.entity),grid_options:{columns:"full",rows:8}};return[{type:`custom:${Q5}`,calendars:V},r]}};customElements.define(`ll-strategy-dashboard-${k2}`,(S3=class extends HTMLElement{static shouldRegenerate(e,L,C){return V9(L)!==V9(C)}static getCreateSuggestions(e){return{title:u(e.language,"displays"),icon:"mdi:television"}}},S3.noEditor=!0,S3.generate=w6,S3));customElements.define(`ll-strategy-section-${k2}`,class extends HTMLElement{static generate({part:e},L){return Y2(k6[e](L,S0(L,k1(L,"display"))),4)}})});function e9(e){return e.replace(/:\d+$/,"")}function P6(e,L){let H=[...e.matchAll(/[.:/]/g)].map(({index:r})=>e.slice(0,r+1)).filter(r=>L.every(M=>M.startsWith(r))),{length:V}=H.pop()??"";return V?`…${e.slice(V-1)}`:e}function h0(e,L,C){let H=V1(C),V=H.flatMap(a=>L.displays[a]??[]),r=a=>new Set(a).size,M=V.map(a=>a.address),t=r(M.map(e9))<r(M),i=a=>t?a:e9(a),A=a=>{let[d,m]=[w(e,a),L.displays[a]],x=G(e,a)?.device;if(!m||x?.name_by_user||d!==x?.name)return d;let S=`ID ${m.monitor_id}`;return r(V.map(k=>k.monitor_id))===V.length?S:r(M)===V.length?i(m.address):`${S} ${P6(i(m.address),M.map(i))}`};return Object.fromEntries(H.map(a=>[a,A(a)]))}function h3(e,L){return L.length>T6?u(e.language,"tile_count",{count:L.length}):L.join(" · ")}var T6,f3=l(()=>{"use strict";z();E();i1();T6=3});var r9,B6,p1,M9=l(()=>{l1();g2();r9="important",B6=" !"+r9,p1=s1(class extends M1{constructor(e){if(super(e),e.type!==d1.ATTRIBUTE||e.name!=="style"||e.strings?.length>2)throw Error("The `styleMap` directive must be used in the `style` attribute and must be the only part in the attribute.")}render(e){return Object.keys(e).reduce((L,C)=>{let H=e[C];return H==null?L:L+`${C=C.includes("-")?C:C.replace(/(?:^(webkit|moz|ms|o)|)(?=[A-Z])/g,"-$&").toLowerCase()}:${H};`},"")}update(e,[L]){let{style:C}=e.element;if(this.ft===void 0)return this.ft=new Set(Object.keys(L)),this.render(L);for(let H of this.ft)L[H]==null&&(this.ft.delete(H),H.includes("-")?C.removeProperty(H):C[H]=null);for(let H in L){let V=L[H];if(V!=null){this.ft.add(H);let r=typeof V=="string"&&V.endsWith(B6);H.includes("-")||r?C.setProperty(H,r?V.slice(0,-11):V,r?r9:""):C[H]=V}}return U}})});var x5=l(()=>{M9()});var u5,t9=l(()=>{"use strict";u5=class e{constructor(L,C,H,V,r=[]){this.columns=L;this.rows=C;this.places=H;this.waiting=V;this.own=r}static empty(L,C,H){return new e(L,C,Array.from({length:L*C}),H)}static of({columns:L,rows:C,tiles:H},V){let r=H.map(t=>t??void 0),M=V.filter(t=>!H.includes(t));return L&&M.length>=r.filter(t=>!t).length?new e(L,C,r,M,H):void 0}get isComplete(){return this.places.every(Boolean)}get current(){return this.isComplete?void 0:this.waiting[0]}with(L,C){return new e(this.columns,this.rows,L,C,this.own)}tap(L){let[C,H]=[[...this.places],this.places[L]];if(C[L]=H?void 0:this.current,H)return this.with(C,[H,...this.waiting]);let V=this.with(C,this.waiting.slice(1));return V.waiting.length===1||this.own.includes(V.current??"")?V.filled(1):V}skip(){return this.with(this.places,[...this.waiting.slice(1),...this.waiting.slice(0,1)])}filled(L=1/0){if(this.places.filter(H=>!H).length>L)return this;let C=[...this.waiting];return this.with(this.places.map(H=>H??C.shift()),C)}}});var R6,$6,e2,i9=l(()=>{"use strict";g();B();x5();P();X();j();R6=10,$6={ArrowLeft:[-1,0],ArrowRight:[1,0],ArrowUp:[0,-1],ArrowDown:[0,1]},e2=class extends b{constructor(){super(...arguments);this.displays=0;this.present=[0,0];this.move=C=>{let[H,V]=$6[C.key]??[];if(H===void 0||V===void 0)return;C.preventDefault();let r=`${this.marked[0]+H}x${this.marked[1]+V}`;this.renderRoot.querySelector(`[data-size="${r}"]`)?.focus()}}get marked(){let C=this.present[0]*this.present[1];return this.pointedAt??(C&&C<=this.displays?this.present:[1,1])}render(){let C=Math.min(this.displays,R6),H=Array.from({length:C*C},(V,r)=>[r%C+1,Math.floor(r/C)+1]);return o`<div
class="sizes"
role="group"
aria-label=${this.t("size")}
style=${p1({"--side":C})}
@keydown=${this.move}
>
${H.map(V=>this.renderSize(V))}
</div>`}renderSize([C,H]){if(C*H>this.displays)return o`<span></span>`;let[V,r]=this.marked,M=()=>this.pointedAt=[C,H];return o`<button
class=${C<=V&&H<=r?"marked":""}
data-size="${C}x${H}"
tabindex=${C===V&&H===r?0:-1}
aria-label="${C}×${H}: ${this.t("size_of",{columns:C,rows:H})}"
@focus=${M}
@pointerenter=${M}
@click=${()=>T(this,"sized",[C,H])}
>
${C}×${H}
</button>`}};e2.styles=[y,c`.sizes{display:grid;grid-template-columns:repeat(var(--side),minmax(0,72px));grid-auto-rows:34px;justify-content:center;gap:3px;container-type:inline-size}.sizes>*{border-radius:5px;background:var(--well);font-size:clamp(10px,2.6cqw,13px)}.sizes>button{background:var(--tint)}.sizes>.marked{background:var(--link);color:var(--paper)}`],p([s({type:Number})],e2.prototype,"displays",2),p([s({attribute:!1})],e2.prototype,"present",2),p([v()],e2.prototype,"pointedAt",2),e2=p([h("nec-size-picker")],e2)});var g3,f0=l(()=>{"use strict";g();g3=c`.wall{display:grid;grid-template-columns:repeat(var(--columns),minmax(0,1fr));gap:3px;width:100%;max-width:calc(480px * 16 / 9 * var(--columns) / var(--rows));margin:0 auto;padding:4px;border-radius:10px;background:#0e1013}.tile{position:relative;width:100%;min-height:32px;border-radius:5px;background:#2a2e35;color:#fff;aspect-ratio:16 / 9}.tile:focus-visible{z-index:1;outline:3px solid #ffd54f;outline-offset:0}.face{position:absolute;inset:0;display:flex;flex-direction:column;align-items:center;justify-content:center;padding:0 5px;line-height:1.2;container-type:size}.face>*{max-width:100%}.reading{--icon: 1em;display:flex;align-items:center;gap:2px;font-size:clamp(11px,min(34cqh,26cqw),32px);font-weight:500}.reading .spinner{width:.8em;height:.8em}.name,.showing{font-size:clamp(11px,13cqh,14px)}@container (max-height: 54px){.name{display:none}}@container (max-width: 36px){.showing,.icon~*{display:none}}`});var D1,o9=l(()=>{"use strict";F();g();B();x5();E();P();i1();L2();X();_();j();t9();i9();f0();D1=class extends b{constructor(){super(...arguments);this.isTakingApart=!1}get layout(){return this.site.walls[this.wall??""]}stateOf(C){return this.hass.states[C]?.state??"unavailable"}get candidates(){return d2(this.site,this.layout).filter(H=>this.stateOf(H)!=="unavailable")}get ownTiles(){return this.candidates.filter(C=>this.layout?.tiles.includes(C))}leftOutOf(C){return this.ownTiles.filter(H=>!C.includes(H)&&this.stateOf(H)==="on")}willUpdate(){let{layout:C}=this;if(this.hasUpdated||!C)return;let H=d2(this.site,C);C.tiles.every(V=>!V||H.includes(V))&&(this.arrangement=this.present=u5.of(C,this.candidates))}updated(){let C=this.arrangement?.current,H=C&&this.isConnected&&this.stateOf(C)==="on";this.moveSign(H?C:void 0)}disconnectedCallback(){super.disconnectedCallback(),this.moveSign(void 0)}moveSign(C){let H=this.signShower;C!==H&&(this.signShower=C,H&&this.identify(H,!1).catch(()=>{}),C&&this.showSign(C))}showSign(C){this.ask("sign",C,()=>this.identify(C,!0))}identify(C,H){return this.hass.callWS({type:`${O}/identify`,entity_id:C,show:H})}takeApart(C){return R(this.hass,`${O}.take_apart_video_wall`,{entity_id:C})}apply(C,{columns:H,rows:V,places:r}){C.preventDefault();let[M,{layout:t}]=[new FormData(C.target),this],i=(t?t.name:M.get("name").trim())??void 0,A=M.has("compensation"),a=this.leftOutOf(r);if(!t&&i&&Y7(this.site,i)){this.fail("apply",this.t("name_taken",{name:i}));return}this.ask("apply",!0,async()=>{await R(this.hass,`${O}.configure_video_wall`,{columns:H,rows:V,displays:r,name:i,compensation:A||t?.compensation?A:void 0}),a.length&&await this.takeApart(a),i&&!t&&q5(this.t("wall_created",{name:i})),T(this,"dismissed")})}render(){let{arrangement:C,wall:H}=this,V=C?this.renderPlaces(C):this.renderSizes();return this.isTakingApart&&H&&(V=this.renderTakingApart(H)),o`<nec-dialog
.heading=${H?w(this.hass,H):this.t("new_wall")}
@dismiss=${()=>T(this,"dismissed")}
>
${V}${this.renderError()}
</nec-dialog>`}renderSizes(){return o`
<p>${this.t("choose_size")}</p>
<nec-size-picker
.hass=${this.hass}
.displays=${this.candidates.length}
.present=${[this.layout?.columns??0,this.layout?.rows??0]}
@sized=${({detail:C})=>{this.arrangement=u5.empty(...C,this.candidates),this.updateComplete.then(()=>this.renderRoot.querySelector(".tile")?.focus())}}
></nec-size-picker>
${this.renderRemoval()}
`}renderRemoval(){let{layout:C,wall:H=""}=this;return C?.name&&this.stateOf(H)==="unavailable"?o`<p class="faint">${this.t("delete_dead_wall")}</p>`:!C?.name&&!this.ownTiles.length?n:o`<div class="row">
<button class="pill quiet bad" @click=${()=>this.isTakingApart=!0}>
${this.t("take_apart")}
</button>
</div>`}renderTakingApart(C){let H=()=>this.ask("apply",!0,async()=>{await this.takeApart(this.layout?.name?[C]:this.ownTiles),T(this,"dismissed")});return o`
<p>${this.t("take_apart_warning")}</p>
${this.renderButtons("take_apart",()=>this.isTakingApart=!1,H)}
`}renderPlaces(C){let{columns:H,rows:V,places:r,current:M}=C;return o`
<div class="notice" role="status">
${M&&this.isWaiting("sign")?o`<i>${f()}</i>`:Z(N0)}
<span>${M?this.prompt(M):this.t("all_placed")}</span>
</div>
<div class="wall" style=${p1({"--columns":H,"--rows":V})}>
${r.map((t,i)=>this.renderPlace(C,i,t))}
</div>
${this.renderPowerOn(M?[M]:r.flatMap(t=>t??[]))}
${M?this.renderSteps(C,M):this.renderForm(C)}
${C===this.present?this.renderRemoval():n}
`}prompt(C){let H={name:w(this.hass,C),id:this.site.displays[C]?.monitor_id??""};return this.t(this.stateOf(C)==="on"?"tap_place":"no_sign_while_off",H)}renderPlace(C,H,V){let{columns:r}=C,M=this.t("place",{row:Math.floor(H/r)+1,column:H%r+1}),t=V&&this.site.displays[V]?.monitor_id;return o`<button
class="tile ${V?"taken":""}"
aria-label=${V?`ID ${t??""}, ${w(this.hass,V)}, ${M}`:M}
?disabled=${this.isWaiting("apply")}
@click=${()=>this.arrangement=this.arrangement?.tap(H)}
>
<span class="face">
<span class="reading">${t?`ID ${t}`:"+"}</span>
<span class="showing clip">${V&&w(this.hass,V)}</span>
</span>
</button>`}renderPowerOn(C){let H=C.filter(r=>this.stateOf(r)==="off");return H.length?o`<button class="pill" @click=${()=>this.ask("power",!0,()=>R(this.hass,"media_player.turn_on",{entity_id:H}))}>
${this.isWaiting("power")?f():n}
<span class="clip"
>${this.t("turn_on")}:
${H.map(r=>w(this.hass,r)).join(", ")}</span
>
</button>`:n}renderSteps(C,H){return o`<div class="row wrap end steps">
${Object.entries({start_over:()=>this.arrangement=void 0,show_again:()=>this.showSign(H),skip:()=>this.arrangement=C.skip(),fill:()=>this.arrangement=C.filled()}).map(([r,M])=>o`<button class="pill quiet" @click=${M}>
${this.t(r)}
</button>`)}
</div>`}freeName(){let H=Object.values(this.hass.devices).flatMap(M=>[M?.name,M?.name_by_user]),V=new Set(H.map(M=>M?.toLowerCase())),r=this.t("wall");for(let M=2;V.has(r.toLowerCase());M++)r=`${this.t("wall")} ${M}`;return r}renderForm(C){let{layout:H}=this,V=this.leftOutOf(C.places).map(r=>w(this.hass,r)).join(", ");return o`<form
class="stack"
@submit=${r=>this.apply(r,C)}
>
${this.wall?n:o`<label class="field">
<span class="faint">${this.t("name")}</span>
<input
type="text"
name="name"
required
pattern=".*\\S.*"
maxlength="100"
.defaultValue=${this.freeName()}
/>
</label>`}
${V?o`<p class="faint">${this.t("left_out",{names:V})}</p>`:n}
<label class="row">
<input
type="checkbox"
name="compensation"
?checked=${H?.compensation??!1}
/>
${this.t("compensation")}
</label>
${this.renderButtons("apply",()=>this.arrangement=void 0)}
</form>`}renderButtons(C,H,V){let r=this.isWaiting("apply");return o`<div class="row end">
<button type="button" class="pill quiet" ?disabled=${r} @click=${H}>
${this.t(C==="apply"?"start_over":"back")}
</button>
<button class="pill main" ?disabled=${r} @click=${V}>
${r?f():n}${this.t(C)}
</button>
</div>`}};D1.styles=[y,g3,c`:host{--width: 560px;display:contents}.notice[role=status]{min-height:60px}i{display:flex;padding:2px}.taken{background:#17699e}.steps{gap:0;margin:0 -8px}.steps .pill{padding:0 8px}.pill.bad{color:var(--bad)}`],p([s({attribute:!1})],D1.prototype,"site",2),p([s()],D1.prototype,"wall",2),p([v()],D1.prototype,"arrangement",2),p([v()],D1.prototype,"isTakingApart",2),D1=p([h("nec-layout-dialog")],D1)});var F6,O3,a9=l(()=>{"use strict";P();F6=6e5,O3=class{constructor(L){this.host=L;this.colour="off";this.mayShow=!1;this.last=Promise.resolve();this.leave=()=>{this.mayShow&&(this.send("off").catch(()=>{}),this.note("off"))};L.addController(this)}show(L){this.mayShow=!0;let C=Promise.allSettled([this.last]).then(async()=>{this.last===C&&(await this.send(L),this.note(L),this.last===C&&(this.mayShow=L!=="off"))});return this.last=C}send(L){let{hass:C,wall:H}=this.host;return R(C,`${O}.show_wall_pattern`,{entity_id:H,color:L})}note(L){this.colour=L,clearTimeout(this.timer),L!=="off"&&(this.timer=setTimeout(()=>this.note("off"),F6)),this.host.requestUpdate()}hostConnected(){addEventListener("beforeunload",this.leave),addEventListener("pagehide",this.leave)}hostDisconnected(){removeEventListener("beforeunload",this.leave),removeEventListener("pagehide",this.leave),this.mayShow&&this.show("off").catch(()=>{})}}});var g0,O0,A9,_6,y3,n9=l(()=>{"use strict";R2();[g0,O0]=["spectraview_engine","color_preset"],A9="calibration_target_white_point_cie_",_6={user:["red_gain","green_gain","blue_gain"],kelvin:["color_temperature"]},y3=class{constructor(L,C,H){this.aspect=H;this.known=new Map;this.feed=new t1(L,()=>{let r=[...H()==="backlight"?[g0]:[g0,O0],...this.keys];return H()&&{command:"subscribe_settings",entity_id:C,keys:r}})}lastValue(L){let C=this.feed.value?.[L]?.value??this.known.get(L)??null;return C!==null&&this.known.set(L,C),C}get hasEngine(){return this.lastValue(g0)===!0}get preset(){return this.hasEngine?void 0:this.rowOf(O0)}get keys(){return this.aspect()==="backlight"?[this.hasEngine?"luminance":"backlight"]:this.hasEngine?[`${A9}x`,`${A9}y`]:_6[String(this.lastValue(O0))]??[]}rowOf(L){let C=this.feed.value?.[L];return C?.found?{...C,key:L,value:this.lastValue(L)}:void 0}get rows(){return this.keys.flatMap(L=>this.rowOf(L)??[])}get isReading(){let{isStale:L,isRefused:C,value:H={}}=this.feed;return!C&&(L||Object.values(H).some(V=>V?.reading))}}});var E6,D6,N6,S1,d9=l(()=>{"use strict";F();g();B();x5();E();D();P();R1();i1();f3();L2();X();_();E2();j();a9();n9();E6=["backlight","white_balance"],D6=["off","white","grey"],N6=/^(.).+_gain$|_cie_(.)$/,S1=class extends b{constructor(){super(...arguments);this.wall="";this.names={};this.aspect="backlight";this.pattern=new O3(this);this.trims=new Map;this.calls=new Map}stateOf(C){return this.hass.states[C??""]?.state}get lit(){return V1(this.layout).filter(C=>this.stateOf(C)==="on")}willUpdate(){for(let C of this.lit.filter(H=>!this.trims.has(H))){let H=()=>this.stateOf(C)==="on"?this.aspect:void 0;this.trims.set(C,new y3(this,C,H))}}set(C,H){return R(this.hass,`${O}.set_settings`,{entity_id:C,settings:H})}trim(C,H,V){let r=`${C} ${H}`,M=Promise.allSettled([this.calls.get(r)]).then(()=>this.calls.get(r)===M&&this.set(C,{[H]:V}));this.calls.set(r,M),this.aspect==="backlight"&&(this.unsaved=M),this.ask(r,V,()=>M)}async keep(C){let{unsaved:H}=this;await Promise.allSettled(this.calls.values());let V={entity_id:this.wall};await R(this.hass,`${O}.${C}_wall_match`,V),this.unsaved===H&&(this.unsaved=void 0)}render(){let{columns:C,tiles:H,others:V}=this.layout;return o`<nec-dialog
style=${p1({"--width":`${Math.max(560,150*C)}px`})}
.heading="${this.t("match")} · ${w(this.hass,this.wall)}"
@dismiss=${()=>T(this,"dismissed")}
>
<div class="row wrap">
${p2({label:this.t("setting"),options:E6.map(r=>[r,this.t(r)]),value:this.aspect,choose:r=>this.aspect=r})}
${this.layout.has_pattern||this.pattern.colour!=="off"?this.renderColours():n}
</div>
${this.renderGrid(H,C)}
${this.renderGrid(V,Math.max(C,Math.ceil(Math.sqrt(V.length))))}
${this.aspect==="backlight"?this.renderSaving():this.renderPresets()}
${this.renderError()}
</nec-dialog>`}renderColours(){return p2({label:this.t("pattern"),options:D6.map(C=>[C,this.t(`pattern_${C}`)]),value:this.shown("pattern",this.pattern.colour),choose:C=>this.ask("pattern",C,()=>this.pattern.show(C))})}renderGrid(C,H){return C.length?o`<div class="wall" style=${p1({"--columns":H})}>
${C.map(V=>this.renderTile(V))}
</div>`:n}renderTile(C){let H=this.stateOf(C),V=H==="on"?this.trims.get(C??""):void 0,r=this.names[C??""]??"",{rows:M=[],preset:t,isReading:i}=V??{},A=H?"dead":"missing";H==="off"&&(A="off");let a=V?K(this.hass,"color_preset",t?.value,t):this.t(A),d=M.some(({key:m})=>this.isWaiting(`${C??""} ${m}`));return o`<div
class="tile ${H??"unavailable"}"
role="group"
aria-label=${r||a}
>
<div class="name clip" title=${C?w(this.hass,C):n}>${r}</div>
${i||d?f():n}
${C&&M.length?M.map(m=>this.renderTrim(C,m)):o`<p>${a}</p>`}
</div>`}renderTrim(C,H){let{key:V,unit:r,bounds:[M,t,i]=[0,100,1]}=H,A=this.shown(`${C} ${V}`,H.value),a=typeof A=="number"?A:void 0,d=I(this.hass,V),[,m,x]=N6.exec(V)??[],S=(k,r1,H1)=>{let n1=Math.max(M,Math.min(t,(a??M)+H1));return o`<button
aria-label=${this.t(r1,{setting:d})}
aria-disabled=${n1===a?"true":"false"}
?disabled=${a===void 0||!H.available}
@click=${()=>n1!==a&&this.trim(C,V,n1)}
>
${Z(k)}
</button>`};return o`<div class="trim ${m??""}" title=${d}>
${S(b5,"decrease",-i)}
<span>
<small>${m?.toUpperCase()??x}</small>
<b
>${a===void 0?"—":x1(this.hass,a,r==="%"?r:null)}</b
>
<small>${r==="K"?r:n}</small>
</span>
${S(S2,"increase",i)}
</div>`}renderPresets(){let C=this.lit.filter(r=>{let{value:M=null,options:t}=this.trims.get(r)?.preset??{};return M!==null&&M!=="user"&&t?.includes("user")}),H=h3(this.hass,C.map(r=>this.names[r]??r)),V=o`${$("",Y0,this.t("gains_hint",{names:H}))}
<div class="row end">
${this.renderButton("use_gains","",()=>this.set(C,{color_preset:"user"}))}
</div>`;return o`<p class="faint">${this.t("white_balance_hint")}</p>
${C.length?V:n}`}renderSaving(){let{is_matched:C}=this.layout,H=this.t(C?"match_unsaved":"match_hint");return o`<div role="status">
${C&&!this.unsaved?$("good",W1,this.t("match_saved")):o`<p class="faint">${H}</p>`}
</div>
<div class="row wrap end">
${C?this.renderButton("clear_match","quiet",()=>this.keep("clear")):n}
${this.renderButton("save_match","main",()=>this.keep("save"))}
</div>`}renderButton(C,H,V){let r=this.isWaiting(C);return o`<button
class="pill ${H}"
?disabled=${this.stateOf(this.wall)==="unavailable"}
@click=${()=>r||this.ask(C,!0,V)}
>
${r?f():n}${this.t(C)}
</button>`}};S1.styles=[y,J1,c`:host{display:contents}.wall{display:grid;grid-template-columns:repeat(var(--columns),minmax(100px,1fr));gap:3px;padding:4px;overflow-x:auto;border-radius:10px;background:#0e1013;color:#fff}.tile{position:relative;display:grid;grid-template-columns:minmax(0,1fr);align-content:center;gap:3px;min-height:84px;padding:4px 3px;border-radius:5px;background:#2a2e35;font-size:13px;text-align:center}.tile.on{background:radial-gradient(120% 160% at 100% 0,#fff2,transparent 60%),#3d4553}.tile.unavailable{background:repeating-linear-gradient(45deg,#2a2e35 0 6px,#464c57 6px 12px)}.tile .spinner{position:absolute;top:3px;right:3px;width:10px;height:10px}.trim{display:flex;align-items:center;border-radius:8px;background:#0005}.trim span{flex:1;line-height:1.1}.trim button{flex:none;width:29%;height:40px;border-radius:8px;outline-color:#ffd54f;outline-offset:-2px}.trim [aria-disabled=true]{opacity:.45}[role=status]{display:grid;align-items:center;min-height:64px}b{font-size:14px;font-weight:500;font-variant-numeric:tabular-nums;white-space:nowrap}.r{background:#7d2a2e}.g{background:#235c36}.b{background:#24498a}`],p([s()],S1.prototype,"wall",2),p([s({attribute:!1})],S1.prototype,"layout",2),p([s({attribute:!1})],S1.prototype,"names",2),p([v()],S1.prototype,"aspect",2),p([v()],S1.prototype,"unsaved",2),S1=p([h("nec-match-dialog")],S1)});function m9(e,L){let H=Math.min(Math.max(1+(e-L)/30,0),1)*(b3.length-1),[V=b3[0],r=V]=b3.slice(Math.floor(H));return`color-mix(in oklab,${V},${r} ${Math.round(100*(H%1))}%)`}var b3,p9,l9=l(()=>{"use strict";b3=["#17699e","#4a4fb5","#953a9c","#cf2a2a"],p9=`linear-gradient(90deg in oklab,${b3.join()})`});var N1,s9=l(()=>{"use strict";F();g();B();x5();E();D();P();B2();n2();i1();f3();A3();X();_();j();l9();f0();N1=class extends b{constructor(){super(...arguments);this.names={}}get limit(){return Math.min(...V1(this.layout).map(C=>this.site.displays[C]?.heat_limit??1/0))}concernsWall(C,H){let V=this.wall.tileProblem?.attributes;return H!=="out_of_place"&&H!=="other_input"||(V?.[H]?.includes(C)??!0)}tileOf(C,H){let{columns:V}=this.layout,r=H===void 0?void 0:this.t("place",{row:Math.floor(H/V)+1,column:H%V+1}),M=C?G(this.hass,C):void 0,t=this.site.problems[M?.id??this.wall.id]??[];return{display:M,place:r,problems:t.filter(({kind:i})=>this.concernsWall(C??"",i))}}render(){let{columns:C,tiles:H,others:V}=this.layout,r=H.map((i,A)=>this.tileOf(i,A)),M=V.map(i=>this.tileOf(i)),t=[...r,...M];return o`<div class="stack">
${this.renderProblems(t)}${this.renderGrid(r,C)}
${r.length&&M.length?o`<p class="faint">${this.t("not_placed")}</p>`:n}
${this.renderGrid(M,Math.max(C,Math.ceil(Math.sqrt(M.length))))}
${t.some(({display:i})=>i&&A2(i))?this.renderScale():n}
${this.renderRemarks(t)}${this.renderError()}
</div>`}renderGrid(C,H){if(!C.length)return n;let[V,{limit:r}]=[Math.ceil(C.length/H),this];return o`<div
class="wall"
style=${p1({"--columns":H,"--rows":V})}
>
${C.map(M=>this.renderTile(M,r))}
</div>`}renderTile({display:C,place:H,problems:V},r){let M=C&&A2(C),{activity:t,source:i}=C?.player.attributes??{},[A]=V,a=this.t(C?"dead":"missing");C&&Y(C)&&(a=W(C)&&i&&!t?i:v1(this.hass,C)),a=V.find(({kind:k})=>k==="out_of_place")?.title??a;let d=this.names[C?.id??""]??"",m=M&&`${q1(this.hass,Math.round(M.value))}°`,x=[d,m,a,...V.map(k=>k.title),H,C?.name],S=[...new Set(x)].filter(Boolean).join(", ");return o`<button
class="tile ${C?.player.state??"unavailable"}"
data-problem=${A?w1(A.kind):n}
style=${p1({"--heat":M&&m9(M.celsius,r)})}
title=${S}
aria-label=${S}
?disabled=${!C}
@click=${()=>T(this,"open-tile",C?.id)}
>
<span class="face">
<span class="name clip">${d}</span>
<span class="reading">
${t?f():n}
${V.slice(0,2).map(({kind:k})=>Z(u1[k]))}
<span>${m}</span>
</span>
<span class="showing clip">${a}</span>
</span>
</button>`}renderScale(){let{hass:C,limit:H}=this;return o`<div class="row end faint scale" aria-hidden="true">
${a5(C,H-30)}<span
style=${p1({background:p9})}
></span
>${a5(C,H)}
</div>`}namesOf(C){let H=C.map(({display:V,place:r})=>this.names[V?.id??""]??r??"");return h3(this.hass,H)}renderProblems(C){let H=C.flatMap(V=>V.problems).sort((V,r)=>r.since.localeCompare(V.since));return[...new Map(H.map(V=>[V.title,V])).values()].sort((V,r)=>K1.indexOf(V.kind)-K1.indexOf(r.kind)).map(({kind:V,title:r,since:M})=>{let t=this.namesOf(C.filter(({problems:i})=>i.some(A=>A.title===r)));return $(w1(V),u1[V],o`<b>${r}</b> ${t} · ${U2(this.hass,M)}`,V==="out_of_place"?this.renderPutBack():n)})}renderPutBack(){let C=this.isWaiting("place"),H=()=>R(this.hass,`${O}.put_tiles_in_place`,{entity_id:this.wall.id});return o`<button
class="pill main"
@click=${()=>C||this.ask("place",!0,H)}
>
${C?f():n}${this.t("put_back")}
</button>`}renderRemarks(C){let H=A=>C.filter(({display:a})=>a&&A(a)),[V,r]=[H(W),H(({player:A})=>A.state==="off")],M=V.length>=r.length,t=this.wall.calendar?.attributes.differing_tiles;return[[M?"off_alone":"on_alone",k5,M?r:V],["other_schedules",P0,H(({id:A})=>t?.includes(A))],["exploring",Z2,H(({id:A})=>this.site.displays[A]?.is_being_explored)]].map(([A,a,d])=>d.length?$("",a,o`<b>${this.t(A)}</b> ${this.namesOf(d)}`):n)}};N1.styles=[y,g3,c`.stack{gap:8px}.tile.on{background:radial-gradient(120% 160% at 100% 0,#fff2,transparent 60%),var(--heat, #4b5563)}.tile[data-problem]:after{position:absolute;inset:2px;border:2px solid #fff;border-radius:3px;content:""}.tile[data-problem=differs]:after{border-style:dashed}.tile.unavailable{background:repeating-linear-gradient(45deg,#2a2e35 0 6px,#464c57 6px 12px);opacity:1}.scale{font-size:12px}.scale span{width:96px;height:6px;border-radius:3px}.notice .pill{border-radius:12px}b{margin-inline-end:4px}`],p([s({attribute:!1})],N1.prototype,"site",2),p([s({attribute:!1})],N1.prototype,"wall",2),p([s({attribute:!1})],N1.prototype,"layout",2),p([s({attribute:!1})],N1.prototype,"names",2),N1=p([h("nec-tiles")],N1)});var I6,U6,h1,v9=l(()=>{"use strict";F();g();B();G5();b1();E();D();P();i1();f3();n0();o0();n3();L0();_();E2();d5();j();u0();o9();d9();s9();I6={one_picture:D0,separate:T5},U6=[["back_up",O5],["compare",g5],["restore",S5]],h1=class extends B1{constructor(){super(...arguments);this.isInSettings=!1;this.site=F2(this)}static getStubConfig(C){return{entity:k1(C,"wall")[0]}}get entity(){let C=Object.entries(this.site.value?.walls??{}),[H]=C.find(([V])=>V===this.chosen)??C[0]??[""];return[this.config.entity,H].find(Boolean)??""}watched(){let C=this.site.value,H=C?.walls[this.entity],V=this.editing?Object.keys(C?.displays??{}):H?V1(H):[];return[this.entity,...V].flatMap(r=>a2(this.hass,r))}render(){let{hass:C,entity:H,editing:V}=this,r=this.site.value;if(!r)return o`<ha-card
><div class="empty">${f(this.t("reading"))}</div></ha-card
>`;let[M,t]=[G(C,H),r.walls[H]];return o`
${M&&t?this.renderWall(r,M,t):this.renderNoWall(r)}
${u3(C,this.openTile,()=>this.openTile=void 0)}
${this.renderTask(r)}
${V?o`<nec-layout-dialog
.hass=${C}
.site=${r}
.wall=${V.id}
@dismissed=${()=>this.editing=void 0}
></nec-layout-dialog>`:n}
`}mayLayOut(C,H){return this.isAdmin&&(!!H?.name||d2(C,H).length>1)}renderNoWall(C){let{entity:H}=this,V=o`<button class="pill main" @click=${()=>this.editing={}}>
${this.t("new_wall")}
</button>`;return H?this.renderEmpty(T5,this.t("not_a_wall",{entity:H})):this.renderEmpty(T5,this.t("no_wall"),this.mayLayOut(C)?V:n)}renderWall(C,H,V){let{hass:r}=this,M=V.columns?`${V.columns} × ${V.rows}`:this.t("not_laid_out"),t=h0(r,C,V),i=this.isInSettings?this.renderSettings(C,H,t):this.renderTiles(C,H,V,t);return o`<ha-card>
<header>
<div class="grow">
<h2 class="clip">${this.config.name??H.name}</h2>
<div class="row faint" role="status">
${M} ·
${v1(r,H)}${H.player.attributes.activity?f():n}
</div>
</div>
${this.renderButtons(C,H,V)}
</header>
${this.renderChoice(C)}${b2(H.id,i)}
</ha-card>`}renderButtons(C,{id:H},V){let r=()=>this.isInSettings=!this.isInSettings,{isInSettings:M}=this,[t,i]=M?[Z5,this.t("back")]:[z1,this.t("settings")];return[!M&&this.mayLayOut(C)?Q(S2,this.t("new_wall"),()=>this.editing={}):n,!M&&this.mayLayOut(C,V)?Q(X0,this.t("lay_out"),()=>this.editing={id:H}):n,M||this.config.show_settings!==!1?Q(t,i,r):n]}renderTiles(C,H,V,r){let{hass:M}=this,t=H.backlight&&this.config.show_settings!==!1,i=o`<nec-controls .hass=${M} .display=${H}></nec-controls>
<div class="row wrap tools" ?hidden=${!H.layout&&!t}>
${this.renderModes(H)}
${t?this.renderOpener(H,"match",e7,!W(H)):n}
</div>
${this.renderError()}`;return o`<nec-tiles
.hass=${M}
.site=${C}
.wall=${H}
.layout=${V}
.names=${r}
@open-tile=${({detail:A})=>this.openTile=A}
></nec-tiles>
${this.config.show_controls===!1?n:i}`}renderModes({layout:C}){if(!C)return n;let{entity_id:H,state:V}=C,r=t=>J(this.hass,`entity.select.layout.${t}`),M=this.shown(H,V);return p2({label:r("name"),options:Object.entries(I6).map(([t,i])=>[t,[t===M&&this.isWaiting(H)?o`<i>${f()}</i>`:Z(i),r(`state.${t}`)]]),value:M,disabled:V==="unavailable",choose:t=>this.ask(H,t,()=>R(this.hass,"select.select_option",{entity_id:H,option:t}))})}renderSettings(C,H,V){let r=Object.keys(V).some(t=>C.displays[t]?.has_backups),M=U6.filter(([t])=>t!=="restore"||this.isAdmin);return o`<div class="row wrap jobs" ?hidden=${!r}>
${M.map(([t,i])=>this.renderOpener(H,t,i))}
</div>
<nec-settings
.hass=${this.hass}
.display=${H}
.names=${V}
></nec-settings>`}renderOpener({id:C},H,V,r=!1){return o`<button
class="pill"
?disabled=${r}
@click=${()=>this.task={kind:H,wall:C}}
>
${Z(V)}${this.t(H)}
</button>`}renderTask(C){let{hass:H,task:V}=this,r=V&&C.walls[V.wall];if(!r)return n;let M=()=>this.task=void 0;return V.kind==="match"?o`<nec-match-dialog
.hass=${H}
.wall=${V.wall}
.layout=${r}
.names=${h0(H,C,r)}
@dismissed=${M}
></nec-match-dialog>`:o`<nec-backup-dialog
.hass=${H}
.site=${C}
.job=${V.kind}
.wall=${V.wall}
.ids=${V1(r)}
@dismissed=${M}
></nec-backup-dialog>`}renderChoice(C){let H=Object.keys(C.walls);return this.config.entity||H.length<2?n:V2({label:this.t("wall"),options:H.map(V=>[V,w(this.hass,V)]),value:this.entity,choose:V=>this.chosen=V})}};h1.styles=[y,J1,c`header{gap:0;margin:0 -8px -4px 0}i{display:flex;padding:2px}.tools{margin-top:-4px}.tools>.pill,.jobs>.pill{border-radius:12px}.jobs>.pill,.tools>.pill:only-child{flex:1 1 auto}`],p([v()],h1.prototype,"chosen",2),p([v()],h1.prototype,"openTile",2),p([v()],h1.prototype,"editing",2),p([v()],h1.prototype,"isInSettings",2),p([v()],h1.prototype,"task",2),h1=p([h(O1)],h1)});var G6={};function x9(e,L,C){return{type:L,get name(){return u(document.documentElement.lang,`${e}_card`)},get description(){return u(document.documentElement.lang,`${e}_card_description`)},...C}}var z6,u9=l(()=>{"use strict";a0();B4();Y4();C9();L9();v9();b1();E();z();z6=[["display",Q1],["wall",O1],["site",y1]];(window.customCards??=[]).push(...z6.map(([e,L])=>x9(e,L,{preview:!0,getEntitySuggestion:(C,H)=>t5(C,H)===e?{config:{type:`custom:${L}`,entity:H}}:null})));(window.customStrategies??=[]).push(x9("dashboard",k2,{strategyType:"dashboard"}))});customElements.whenDefined("home-assistant").then(()=>Promise.resolve().then(()=>(u9(),G6)));
